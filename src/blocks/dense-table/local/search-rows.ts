import { createFold } from '../../../i18n/core/fold.ts';
import type { Translator } from '../../../i18n/core/translator.ts';
import { toText, type Dictionary } from '../../../lib/values.ts';
import { plainValue } from '../plain-value.ts';
import type { TableData } from '../reader.ts';

/** Fields that say where a cell leads or how it looks, which nobody searches for. */
const UNSEARCHED = new Set(['href', 'url', 'icon', 'appearance', 'color']);

/** Each row's text, made at the first search. */
const indexes = new WeakMap<
  TableData,
  { translator: Translator; fold: (text: string) => string; texts: Map<Dictionary, string> }
>();

/** The rows that hold every word, by the locale's rules for case and accents. */
export function searchRows(
  rows: Dictionary[],
  data: TableData,
  search: string,
  translator: Translator,
): Dictionary[] {
  if (search.trim() === '') return rows;
  const kept = indexes.get(data);
  const index =
    kept?.translator === translator
      ? kept
      : { translator, fold: createFold(translator.locale), texts: new Map<Dictionary, string>() };
  indexes.set(data, index);
  const markup = new Set(data.columns.filter(({ variant }) => variant === 'html').map(({ key }) => key));

  function textOf(value: unknown, isRow = false): string {
    if (typeof value !== 'object' || !value) return toText(value);
    if (!isRow && 'key' in value && 'domain' in value)
      return toText(plainValue(value, undefined, translator));
    let text = '';
    for (const [key, item] of Object.entries(value)) {
      // A field that begins with an underscore is there for conditions.
      if (!UNSEARCHED.has(key) && !key.startsWith('_'))
        text += `${textOf(markup.has(key) ? plainValue(item, 'html', translator) : item)}\n`;
    }
    return text;
  }

  const words = index.fold(search).match(/\S+/g) ?? [];
  return rows.filter((row) => {
    const text = index.texts.get(row) ?? index.fold(textOf(row, true));
    index.texts.set(row, text);
    return words.every((word) => text.includes(word));
  });
}
