import type { ColumnTypes } from '../../../fields/column-types.ts';
import { sortKeyOf } from '../../../fields/column-values.ts';
import { own, type Dictionary } from '../../../lib/values.ts';
import type { Sort } from '../reader.ts';

/** Undefined for an empty cell. */
type Key = number | string | undefined;

/** Numbers by value, then text in the locale's natural order, then empty cells in either direction. */
export function sortRows(
  rows: Dictionary[],
  types: ColumnTypes,
  sort: readonly Sort[],
  locale: string,
): Dictionary[] {
  if (sort.length === 0) return rows;
  const collator = new Intl.Collator(locale, { numeric: true });

  const levels = sort.map(({ column, direction }) => {
    const type = types(column);
    return {
      keys: rows.map((row) => sortKeyOf(own(row, column), type)),
      sign: direction === 'desc' ? -1 : 1,
    };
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
