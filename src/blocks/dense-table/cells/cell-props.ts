import type { Dictionary } from '../../../lib/values.ts';
import type { Column } from '../reader.ts';

/** What every cell renderer gets. */
export interface CellProps {
  /** As the backend sent it, and never empty: an empty cell shows a dash. */
  value: unknown;
  row: Dictionary;
  column: Column;
}
