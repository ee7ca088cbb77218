import type { ColumnTypes } from '../../fields/column-types.ts';
import { isBlank, own, toNumber, type Dictionary } from '../../lib/values.ts';
import type { Preferences } from './preferences.ts';
import type { Column, TableData } from './reader.ts';

/** How many rows are looked at to tell what a column holds. */
const SAMPLE_SIZE = 200;

function isShown({ key, visible, hideable }: Column, choices: Preferences['visible']): boolean {
  return hideable ? (own(choices, key) ?? visible) : visible;
}

/** The columns to draw, with those that hold amounts aligned to the end. */
export function layOutColumns(
  { columns, rows }: TableData,
  choices: Preferences['visible'],
  types: ColumnTypes,
): Column[] {
  const sample = rows.slice(0, SAMPLE_SIZE);
  const laidOut = columns.map((column, index) => ({
    ...column,
    align:
      column.align ??
      (types(column.key).type.isAmount || holdsAmounts(column, sample, index === 0) ? 'end' : 'start'),
  }));
  const chosen = laidOut.filter((column) => isShown(column, choices));
  // The columns that the reader kept may since have gone.
  return chosen.length > 0 ? chosen : laidOut.filter(({ visible }) => visible);
}

function holdsAmounts({ key, variant }: Column, rows: readonly Dictionary[], isFirst: boolean): boolean {
  // A number that names the row, or another record, is not an amount.
  if (variant !== 'text' || isFirst || /(?:^|_)id$/.test(key)) return false;
  const values = rows.map((row) => own(row, key)).filter((value) => !isBlank(value));
  return values.length > 0 && values.every((value) => toNumber(value) !== undefined);
}
