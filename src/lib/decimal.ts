import { toNumber } from './values.ts';

/** A number, or decimal text where a number would lose digits. */
export type Decimal = number | string;

const digitsOf = (text: string): string => text.replace(/e.*|\D/g, '').replace(/^0+|0+$/g, '');

export function toDecimal(value: unknown): Decimal | undefined {
  const number = toNumber(value);
  if (number === undefined || typeof value !== 'string' || !/^-?[\d.]{16,}$/.test(value)) return number;
  const isExact = Math.abs(number) <= Number.MAX_SAFE_INTEGER && digitsOf(value) === digitsOf(String(number));
  return isExact ? number : value;
}

/** False for other text, also such as could be read as a number. */
export function isDecimal(value: unknown): value is Decimal {
  return value !== undefined && toDecimal(value) === value;
}

/** The `maximumFractionDigits` that shows all of it. Older browsers take no more than 20, so more is asked only when needed. */
export function allDigits(value: Decimal): number {
  return /\.\d{21}|e-/.test(String(value)) ? 100 : 20;
}
