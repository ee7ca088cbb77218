import { toDecimal, type Decimal } from '../../lib/decimal.ts';
import type { Format } from '../core/format.ts';
import { withLatinDigits } from './digits.ts';

/** Reads a number as people write it in a locale, by default the page's. Undefined for text that would take a guess. */
export function parseNumber(input: string, format: Format, locale?: string): Decimal | undefined {
  // Spaces, apostrophes and the Arabic mark group digits in every locale.
  const tidy = (text: string): string =>
    withLatinDigits(text)
      .replace(/^[−–]/, '-')
      .replace(/^([+-])\s+/, '$1')
      .replace(/[\s'’٬]/gu, '_');
  const marks = tidy(format.number(123_456.5, { locale })).match(/\D/g) ?? [];
  const decimal = marks.at(-1);
  const group = marks.at(-2) ?? '_';

  // Groups of two as well, as in India.
  const grouped = String.raw`[1-9]\d{0,2}(?:[_${group}]\d{2,3})*[_${group}]\d{3}`;
  const pattern = new RegExp(String.raw`^([+-]?)(${grouped}|\d*)(?:([.,٫])(\d*))?$`);
  const [, sign = '', whole = '', mark, fraction = ''] = pattern.exec(tidy(input)) ?? [];
  // A point is a fair decimal mark where it does not group, unless it looks as if it did.
  const mayGroup = /^[1-9]\d{0,2}$/.test(whole) && fraction.length === 3 && decimal === ',';
  const isMarkClear =
    !mark || mark === decimal || mark === '٫' || (mark === '.' && group !== '.' && !mayGroup);
  const digits = whole.replace(/\D/g, '');
  if (!isMarkClear || digits + fraction === '') return undefined;

  // More could not be shown again.
  if (fraction.length > 100) return undefined;
  return toDecimal(`${sign === '-' ? sign : ''}${digits || 0}${fraction && `.${fraction}`}`);
}
