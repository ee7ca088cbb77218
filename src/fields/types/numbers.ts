import { toDecimal } from '../../lib/decimal.ts';
import { isBlank, toNumber, toText } from '../../lib/values.ts';
import { checkNumber, checkWhole } from '../checks.ts';
import { CurrencyField } from '../controls/currency.tsx';
import { DurationField, evenUnitOf, UNITS } from '../controls/duration.tsx';
import { NumberField } from '../controls/number.tsx';
import { RatingField, SliderField } from '../controls/scales.tsx';
import type { BuiltInType } from '../field-type.ts';
import { shownCurrency, shownNumber } from '../shown/numbers.ts';

const initial = (sent: unknown): unknown => (isBlank(sent) ? null : (toDecimal(sent) ?? sent));

const float: BuiltInType = { ...shownNumber, initial, Control: NumberField, check: checkNumber };

const int: BuiltInType = {
  ...float,
  check: (value, context) => checkWhole(value, context) ?? checkNumber(value, context),
};

const currency: BuiltInType<'currency'> = {
  ...shownCurrency,
  defaults: ({ currency: code = 'BRL' }) => ({ currency: code }),
  initial,
  Control: CurrencyField,
  check: checkNumber,
};

const slider: BuiltInType = {
  ...shownNumber,
  initial: (sent) => (Array.isArray(sent) ? sent.map(initial) : initial(sent)),
  Control: SliderField,
};

const rating: BuiltInType<'maxRating'> = {
  ...shownNumber,
  defaults: () => ({ maxRating: 5 }),
  initial,
  Control: RatingField,
  text(value, { props, ui, format }) {
    const stars = toNumber(value);
    if (stars === undefined) return toText(value);
    return ui('form.rating', {
      value: format.number(stars),
      max: format.number(toNumber(props.maxRating) ?? 5),
    });
  },
  searchText: undefined,
};

const duration: BuiltInType = {
  ...shownNumber,
  Control: DurationField,
  text(value, { format }) {
    const seconds = toNumber(value);
    if (seconds === undefined) return toText(value);
    const unit = evenUnitOf(seconds);
    return format.number(seconds / UNITS[unit], { style: 'unit', unit, unitDisplay: 'long' });
  },
  searchText: undefined,
};

export const NUMBERS = { float, int, number: float, currency, slider, rating, duration };
