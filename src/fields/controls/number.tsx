import { useState, type KeyboardEvent, type ReactNode } from 'react';
import { useTranslator } from '../../i18n/react/context.ts';
import { parseNumber } from '../../i18n/typed/number.ts';
import { toNumber, toText } from '../../lib/values.ts';
import { LEFT_TO_RIGHT } from '../../ui/control-look.ts';
import { Select } from '../../ui/select.tsx';
import { NumberInput, TypedInput, type Entry } from '../../ui/typed-inputs.tsx';
import type { FieldProps } from '../field-type.ts';
import type { Field } from '../reader.ts';

export const SHORT = '@md:max-w-56';

const UNITS = { week: 604_800, day: 86_400, hour: 3600, minute: 60, second: 1 };

/** Takes off what binary fractions add, as in 0.1 + 0.2. */
const tidy = (number: number): number => Number(number.toPrecision(15));

/** The number keypads of some phones have no minus. */
function keypadOf({ component, props: { min = -1 } }: Field): 'numeric' | 'decimal' | undefined {
  if (min < 0) return undefined;
  return component === 'int' ? 'numeric' : 'decimal';
}

export function NumberField({ field, value, onChange, control }: FieldProps): ReactNode {
  const { min = -Infinity, max = Infinity, step = field.component === 'int' ? 1 : 0.1 } = field.props;
  function onKeyDown(event: KeyboardEvent): void {
    const direction = { ArrowUp: 1, ArrowDown: -1 }[event.key];
    if (!direction || typeof value === 'string') return;
    event.preventDefault();
    onChange(Math.min(Math.max(tidy((toNumber(value) ?? 0) + direction * step), min), max));
  }
  return (
    <NumberInput
      {...control}
      {...{ value, onChange, onKeyDown }}
      inputMode={keypadOf(field)}
      boxClassName={SHORT}
    />
  );
}

export function CurrencyField({ field, value, onChange, control }: FieldProps): ReactNode {
  const { ui, format } = useTranslator();
  const { currency: code, currencyLocale: locale } = field.props;
  const style = /^[a-z]{3}$/i.test(code) ? ({ style: 'currency', currency: code } as const) : {};
  const write = (amount: number, more?: Intl.NumberFormatOptions): string =>
    format.number(amount, { ...style, locale, minimumFractionDigits: 2, maximumFractionDigits: 20, ...more });

  function parse(text: string): Entry {
    // Its own symbols go, and another currency's stay to be refused.
    const symbols = (['symbol', 'narrowSymbol'] as const).map((currencyDisplay) =>
      write(0, { currencyDisplay, minimumFractionDigits: 0 }).replace(/[\p{Nd}\s\p{Cf}]/gu, ''),
    );
    const bare = [...symbols, code, code.toLowerCase()]
      .toSorted((a, b) => b.length - a.length)
      .reduce((rest, symbol) => rest.replace(symbol, ''), text);
    const amount = bare.trim() === '' ? null : parseNumber(bare, format, locale);
    const isWhole = amount === null || (amount !== undefined && Number.isInteger(tidy(amount * 100)));
    return isWhole ? [amount] : [text, ui('form.check.amount', { example: write(1234.5) })];
  }

  return (
    <TypedInput
      {...control}
      {...{ value, onChange, parse }}
      placeholder={control.placeholder ?? write(0)}
      written={typeof value === 'number' ? write(value) : toText(value)}
      inputMode={keypadOf(field)}
      boxClassName={SHORT}
      className={LEFT_TO_RIGHT}
    />
  );
}

/** Seconds, as an amount of a unit. */
export function DurationField({ value, onChange, control }: FieldProps): ReactNode {
  const { ui, format } = useTranslator();
  const [entered, setEntered] = useState<{ value: unknown; amount: unknown; unit: number }>();
  const seconds = toNumber(value);
  const evenUnit =
    (seconds && Object.values(UNITS).find((size) => seconds % size === 0)) || (seconds ? 1 : UNITS.minute);
  const { amount, unit } =
    entered && entered.value === value
      ? entered
      : { unit: evenUnit, amount: seconds === undefined ? value : seconds / evenUnit };

  function change(nextUnit: number, ...[next, problem]: Entry): void {
    const total = typeof next === 'number' ? Math.round(next * nextUnit) : (next ?? '');
    setEntered({ value: total, amount: next, unit: nextUnit });
    onChange(
      total,
      problem ?? (Number(total) < 0 ? ui('form.check.min', { limit: format.number(0) }) : undefined),
    );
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
