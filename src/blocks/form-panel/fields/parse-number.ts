import type { Format } from '../../../i18n/core/format.ts';

/** Reads a number as people write it in the page's locale. Undefined for text that would take a guess. */
export function parseNumber(input: string, format: Format): number | undefined {
  const digits = Array.from(format.number(9_876_543_210, { useGrouping: false })).reverse();
  const tidy = (text: string): string =>
    text
      .normalize('NFKC')
      .replace(/[\s\p{Cf}'’٬]/gu, '')
      .replace('−', '-')
      .replace(/\p{Nd}/gu, (digit) => toLatinDigit(digit, digits));
  const marks = tidy(format.number(123_456.5)).match(/\D/g) ?? [];
  const decimal = marks.at(-1);
  const group = marks.at(-2);

  // Groups of two as well, as in India.
  const grouped = group ? String.raw`[1-9]\d{0,2}(?:[${group}]\d{2,3})*[${group}]\d{3}|` : '';
  const pattern = new RegExp(String.raw`^([+-]?)(${grouped}\d*)(?:([.,٫])(\d*))?$`);
  const [, sign = '', whole = '', mark, fraction = ''] = pattern.exec(tidy(input)) ?? [];
  // A point is a fair decimal mark wherever it does not group.
  const isMarkClear = !mark || [decimal, '٫', group === '.' ? '' : '.'].includes(mark);
  if (!isMarkClear || whole + fraction === '') return undefined;

  const number = Number(`${sign}${whole.replace(/\D/g, '')}.${fraction}`);
  return Math.abs(number) <= Number.MAX_SAFE_INTEGER ? number : undefined;
}

/** Arabic and Persian keyboards type their own digits whatever the locale prints. */
function toLatinDigit(digit: string, localeDigits: string[]): string {
  const value = Math.max(
    localeDigits.indexOf(digit),
    '٠١٢٣٤٥٦٧٨٩'.indexOf(digit),
    '۰۱۲۳۴۵۶۷۸۹'.indexOf(digit),
  );
  return value < 0 ? digit : String(value);
}
