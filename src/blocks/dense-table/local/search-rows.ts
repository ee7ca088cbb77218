import { holdsTimes, momentOf, plainValue } from '../../../fields/plain-value.ts';
import { createFold } from '../../../i18n/core/fold.ts';
import { toIsoText } from '../../../i18n/core/time.ts';
import type { Translator } from '../../../i18n/shell/translator.ts';
import { isBlank, isOn, own, toNumber, toText, type Dictionary } from '../../../lib/values.ts';
import type { TableData } from '../reader.ts';

/** Fields that say where a cell leads or how it looks, which nobody searches for. */
const UNSEARCHED = new Set(['href', 'url', 'icon', 'appearance', 'color']);

/** Each row's text, made at the first search. */
const indexes = new WeakMap<
  TableData,
  {
    translator: Translator;
    fold: (text: string) => string;
    texts: Map<Dictionary, string>;
    shown: Map<Dictionary, string>;
  }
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
      : {
          translator,
          fold: createFold(translator.locale),
          texts: new Map<Dictionary, string>(),
          shown: new Map<Dictionary, string>(),
        };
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
  const holdsAll = (text: string): boolean => words.every((word) => text.includes(word));
  const found = rows.filter((row) => {
    const text = index.texts.get(row) ?? index.fold(textOf(row, true));
    index.texts.set(row, text);
    return holdsAll(text);
  });
  if (found.length > 0) return found;

  // Formatting every row is slow, so dates and numbers are tried as they are shown only when all else fails.
  return rows.filter((row) => {
    const text = index.shown.get(row) ?? index.fold(shownText(row, data, translator));
    index.shown.set(row, text);
    return holdsAll(`${index.texts.get(row)}\n${text}`);
  });
}

function shownText(row: Dictionary, { columns }: TableData, { format, ui }: Translator): string {
  const texts = columns.map(({ key, variant }) => {
    const value = own(row, key);
    const [number, moment] = [toNumber(value), holdsTimes(variant) && momentOf(value)];
    if (moment) return format.date(toIsoText(moment));
    if (variant === 'boolean' && !isBlank(value)) return ui(isOn(value) ? 'common.yes' : 'common.no');
    return number !== undefined && ['number', 'currency'].includes(variant) ? format.number(number) : '';
  });
  return texts.join('\n');
}
