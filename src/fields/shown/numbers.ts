import { numberText } from '../../i18n/shell/number-text.ts';
import { toDecimal } from '../../lib/decimal.ts';
import { toNumber, toText } from '../../lib/values.ts';
import type { Context, ShownType } from '../field-type.ts';
import { plainValue, valueText } from '../plain-value.ts';

export const isCurrencyCode = (code: unknown): boolean => /^[a-z]{3}$/i.test(toText(code));

function amounts(optionsOf: (props: Context['props']) => Intl.NumberFormatOptions): ShownType {
  function text(value: unknown, context: Context): string {
    const amount = toDecimal(value);
    if (amount === undefined) return valueText(value, context);
    const { format, props } = context;
    const digits = toNumber(props.decimals);
    const isGiven = digits !== undefined && digits >= 0 && digits <= 20;
    return numberText(amount, format, { ...optionsOf(props), ...(isGiven && fixed(digits)) });
  }
  const plain = (value: unknown, context: Context): string => toText(plainValue(value, context));
  return {
    text,
    isAmount: true,
    // People leave the grouping marks out.
    searchText: (value, context) => `${text(value, context)} ${plain(value, context)}`,
    sortKey: (value, context) => toNumber(plainValue(value, context)) ?? plain(value, context),
    exported: (value, context) => toDecimal(value) ?? plain(value, context),
  };
}

function fixed(digits?: number): Intl.NumberFormatOptions {
  return { minimumFractionDigits: digits, maximumFractionDigits: digits };
}

export const shownNumber = amounts(() => ({}));

export const shownCurrency = amounts(({ currency }) =>
  isCurrencyCode(currency) ? { ...fixed(), style: 'currency', currency: toText(currency) } : fixed(2),
);
