import type { ColumnTypes } from '../../fields/column-types.ts';
import { exportedOf } from '../../fields/exported.ts';
import type { Translator } from '../../i18n/shell/translator.ts';
import { own, type Dictionary } from '../../lib/values.ts';
import type { Column } from './reader.ts';

/** A number that a spreadsheet keeps digit for digit: no leading zero, and at most 15 digits. */
const PLAIN_NUMBER = /^-?(?=(?:\d\.?){1,15}$)(?:0|[1-9]\d*)(?:\.\d+)?$/;
/** What a spreadsheet would run as a formula, or turn into a number or a date. */
const MISREAD = /^\s*[=+\-@＝＋－＠]|^[\t\r]|^[\s(]*\d[\d\s.,:/()%eE+-]*$/;

/** CSV as a spreadsheet in the page's locale opens it: UTF-8 with a mark, and semicolons where the comma is the decimal mark. */
export function toCsv(
  columns: readonly Column[],
  types: ColumnTypes,
  rows: readonly Dictionary[],
  translator: Translator,
): string {
  const { label, format } = translator;
  const usesComma = format.number(0.5, { numberingSystem: 'latn' }).includes(',');
  const asText = (text: string): string =>
    `"${(MISREAD.test(text) ? `'${text}` : text).replaceAll('"', '""')}"`;

  function cellOf(row: Dictionary, { key }: Column): string {
    const value = exportedOf(own(row, key), types(key));
    if (typeof value === 'object') return value.date.replace('T', ' ');
    const text = String(value);
    const isNumber = PLAIN_NUMBER.test(text) || (typeof value === 'number' && !Number.isInteger(value));
    return isNumber ? text.replace('.', usesComma ? ',' : '.') : text && asText(text);
  }

  const lines = [
    columns.map((column) => asText(label(column.label) || column.key)),
    ...rows.map((row) => columns.map((column) => cellOf(row, column))),
  ];
  return `\uFEFF${lines.map((cells) => `${cells.join(usesComma ? ';' : ',')}\r\n`).join('')}`;
}

export function download(fileName: string, csv: string): void {
  const href = URL.createObjectURL(new Blob([csv], { type: 'text/csv;charset=utf-8' }));
  Object.assign(document.createElement('a'), {
    href,
    download: fileName.replace(/[\\/:*?"<>|\p{Cc}]/gu, ' '),
  }).click();
  // Late, because some browsers read it only once the reader has chosen a place.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
