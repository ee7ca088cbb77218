import { isBlank, own, toNumber, type Dictionary } from '../../lib/values.ts';
import type { Column } from './reader.ts';

/** The columns to draw, with those that hold amounts aligned to the end. */
export function layOutColumns(columns: readonly Column[], rows: readonly Dictionary[]): Column[] {
  return columns
    .filter(({ visible }) => visible)
    .map((column, index) => ({
      ...column,
      align: column.align ?? (holdsAmounts(column, rows, index === 0) ? 'end' : 'start'),
    }));
}

function holdsAmounts({ key, variant }: Column, rows: readonly Dictionary[], isFirst: boolean): boolean {
  if (variant === 'number' || variant === 'currency') return true;
  // A number that names the row, or another record, is not an amount.
  if (variant !== 'text' || isFirst || /(?:^|_)id$/.test(key)) return false;
  const values = rows.map((row) => own(row, key)).filter((value) => !isBlank(value));
  return values.length > 0 && values.every((value) => toNumber(value) !== undefined);
}
