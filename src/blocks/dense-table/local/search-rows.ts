import type { ColumnTypes } from '../../../fields/column-types.ts';
import { ask } from '../../../fields/column-values.ts';
import { isLabel, valueText } from '../../../fields/plain-value.ts';
import { createFold } from '../../../i18n/core/fold.ts';
import type { Translator } from '../../../i18n/shell/translator.ts';
import type { Dictionary } from '../../../lib/values.ts';

/** Fields that say where a cell leads or how it looks, which nobody searches for. */
const UNSEARCHED = new Set(['href', 'url', 'avatarUrl', 'icon', 'appearance', 'color']);

/** A field that begins with an underscore is there for conditions. */
const isSearched = (key: string): boolean => !UNSEARCHED.has(key) && !key.startsWith('_');

/** Finds the rows that hold every word, by the locale's rules for case and accents. It keeps each row's text. */
export function createSearch(
  types: ColumnTypes,
  translator: Translator,
): (rows: Dictionary[], search: string) => Dictionary[] {
  const fold = createFold(translator.locale);
  const texts = new WeakMap<Dictionary, string>();
  const columns = new Map<string, ReturnType<ColumnTypes> | undefined>();

  function wordsIn(value: unknown): string {
    if (typeof value !== 'object' || !value || isLabel(value as Dictionary))
      return valueText(value, translator);
    return Object.entries(value)
      .map(([key, item]) => (isSearched(key) ? wordsIn(item) : ''))
      .join('\n');
  }

  /** A column is searched whatever its key. */
  function columnAt(key: string): ReturnType<ColumnTypes> | undefined {
    if (!columns.has(key)) {
      const column = types(key);
      columns.set(key, column.context.props.key === key || isSearched(key) ? column : undefined);
    }
    return columns.get(key);
  }

  function textOf(row: Dictionary): string {
    let text = '';
    for (const key of Object.keys(row)) {
      const column = columnAt(key);
      if (column) text += `${ask('searchText', row[key], column) ?? wordsIn(row[key])}\n`;
    }
    text = fold(text);
    texts.set(row, text);
    return text;
  }

  return (rows, search) => {
    const words = fold(search).match(/\S+/g);
    if (!words) return rows;
    return rows.filter((row) => {
      const text = texts.get(row) ?? textOf(row);
      return words.every((word) => text.includes(word));
    });
  };
}
