import { isOn } from '../../lib/values.ts';
import { BooleanCell, ValueCell } from '../cells/plain.tsx';
import type { Context, ShownType } from '../field-type.ts';
import { optionLabel } from '../option-label.ts';
import { plainValue, valueText } from '../plain-value.ts';

export const shownChoice: ShownType = {
  text: (value, context) =>
    [value]
      .flat()
      .map((item) => optionLabel(item, context.props.options, context) ?? valueText(item, context))
      .join(', '),
};

function statusOf(value: unknown, context: Context): string | number {
  const plain = optionLabel(value, context.props.options, context) ?? plainValue(value, context);
  return typeof plain === 'number' ? plain : valueText(plain, context);
}

export const shownStatus: ShownType = {
  Cell: ValueCell,
  text: (value, context) => String(statusOf(value, context)),
  // A count in a badge stays a number.
  exported: statusOf,
};

export const shownBoolean: ShownType = {
  Cell: BooleanCell,
  text: (value, context) => valueText(isOn(value), context),
  sortKey: (value) => Number(isOn(value)),
};
