import type { Label } from '../../contract/label.ts';
import { toOptions } from '../../contract/options.ts';
import { asDictionary, isOn, toText, toWireText } from '../../lib/values.ts';
import { BooleanCell } from '../cells/plain.tsx';
import type { Context, ShownType } from '../field-type.ts';
import { valueText } from '../plain-value.ts';

/** A column's options are an app's own business for any other cell, so the reader leaves them as they came. */
const labels = new WeakMap<object, Map<string, unknown>>();

function labelsIn(props: Context['props']): Map<string, unknown> {
  const known =
    labels.get(props) ??
    new Map(
      [toOptions(props.options)]
        .flat()
        .map(asDictionary)
        .map(({ value, label }) => [toWireText(value), label]),
    );
  labels.set(props, known);
  return known;
}

export const shownChoice: ShownType = {
  text: (value, context) =>
    [value]
      .flat()
      .map((item) => {
        const label = labelsIn(context.props).get(toWireText(item));
        return label
          ? context.label(typeof label === 'object' ? (label as Label) : toText(label))
          : valueText(item, context);
      })
      .join(', '),
};

export const shownBoolean: ShownType = {
  Cell: BooleanCell,
  text: (value, context) => valueText(isOn(value), context),
  sortKey: (value) => Number(isOn(value)),
};
