import { holdsTimes, momentOf, plainValue } from '../../../fields/plain-value.ts';
import type { Translator } from '../../../i18n/shell/translator.ts';
import { own, toNumber, toText, type Dictionary } from '../../../lib/values.ts';
import type { Sort, TableData } from '../reader.ts';

/** Undefined for an empty cell. */
type Key = number | string | undefined;

/** Numbers by value, then text in the locale's natural order, then empty cells in either direction. */
export function sortRows(
  { rows, columns }: TableData,
  sort: readonly Sort[],
  translator: Translator,
): Dictionary[] {
  if (sort.length === 0) return rows;
  const collator = new Intl.Collator(translator.locale, { numeric: true });

  const levels = sort.map(({ column, direction }) => {
    const variant = columns.find(({ key }) => key === column)?.variant;
    const keyOf = (row: Dictionary): Key => {
      const value = plainValue(own(row, column), variant, translator);
      if (!holdsTimes(variant)) return toNumber(value) ?? (toText(value) || undefined);
      return (
        momentOf(value)?.date.getTime() ?? (toNumber(value) === 0 ? undefined : toText(value) || undefined)
      );
    };
    return { keys: rows.map(keyOf), sign: direction === 'desc' ? -1 : 1 };
  });

  function compare(a: Key, b: Key, sign: number): number {
    if (a === b) return 0;
    if (a === undefined || b === undefined) return a === undefined ? 1 : -1;
    if (typeof a === 'number') return sign * (typeof b === 'number' ? a - b : -1);
    return sign * (typeof b === 'number' ? 1 : collator.compare(a, b));
  }

  return Array.from(rows.keys())
    .sort((a, b) => {
      for (const { keys, sign } of levels) {
        const order = compare(keys[a], keys[b], sign);
        if (order !== 0) return order;
      }
      return 0;
    })
    .map((index) => rows[index] ?? {});
}
