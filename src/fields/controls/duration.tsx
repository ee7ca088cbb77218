import { useState, type ReactNode } from 'react';
import { useTranslator } from '../../i18n/react/context.ts';
import { isBlank, toNumber } from '../../lib/values.ts';
import { Select } from '../../ui/select.tsx';
import { NumberInput, type Entry } from '../../ui/typed-inputs.tsx';
import type { FieldProps } from '../field-type.ts';
import { tidy } from './number.tsx';

export const UNITS = { week: 604_800, day: 86_400, hour: 3600, minute: 60, second: 1 };

type Unit = keyof typeof UNITS;

/** The largest unit that goes into it evenly. */
export function evenUnitOf(seconds: number | undefined): Unit {
  if (!seconds) return 'minute';
  return (Object.keys(UNITS) as Unit[]).find((name) => seconds % UNITS[name] === 0) ?? 'second';
}

/** Seconds, as an amount of a unit. */
export function DurationField({ value, onChange, control }: FieldProps): ReactNode {
  const { ui, format } = useTranslator();
  const [entered, setEntered] = useState<{ value: unknown; amount: unknown; unit: number }>();
  const seconds = toNumber(value);
  const evenUnit = UNITS[evenUnitOf(seconds)];
  const { amount, unit } =
    entered && entered.value === value
      ? entered
      : { unit: evenUnit, amount: seconds === undefined ? [value].flat()[0] : seconds / evenUnit };

  function change(nextUnit: number, ...[next, problem]: Entry): void {
    const product = typeof next === 'number' ? next * nextUnit : NaN;
    const exact = Number.isInteger(product) ? product : tidy(product);
    // Anything else is refused, since rounding it would send what nobody saw. In a list, it is not taken for seconds.
    const total = Number.isSafeInteger(exact) ? exact : isBlank(next) ? '' : [next];
    setEntered({ value: total, amount: next, unit: nextUnit });
    if (typeof total !== 'number') onChange(total, problem ?? (total ? ui('form.check.seconds') : undefined));
    else onChange(total, total < 0 ? ui('form.check.min', { limit: format.number(0) }) : undefined);
  }
  // The unit agrees with a small whole amount, which has no separator to be left behind.
  const count = typeof amount === 'number' && /^\d{1,3}$/.test(String(amount)) ? amount : 10;
  const nameOf = (name: string): string =>
    format
      .number(count, { style: 'unit', unit: name, unitDisplay: 'long' })
      .replace(/\p{Nd}+/u, '')
      .trim();

  return (
    <div className="flex gap-2 @md:max-w-56">
      <NumberInput
        {...control}
        inputMode="decimal"
        boxClassName="min-w-0 flex-1"
        value={amount}
        onChange={(...entry) => change(unit, ...entry)}
      />
      <Select
        aria-label={ui('form.unit')}
        aria-describedby={control['aria-labelledby']}
        disabled={control.disabled || control.readOnly}
        value={unit}
        onChange={({ target }) =>
          typeof amount === 'string' && amount
            ? setEntered({ value, amount, unit: Number(target.value) })
            : change(Number(target.value), amount)
        }
      >
        {Object.entries(UNITS)
          .toReversed()
          .map(([name, size]) => (
            <option key={name} value={size}>
              {nameOf(name)}
            </option>
          ))}
      </Select>
    </div>
  );
}
