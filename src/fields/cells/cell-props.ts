import type { Column } from '../../blocks/dense-table/reader.ts';
import type { CellProps as PublicCellProps } from '../../registry/parts.ts';

/** What a built-in cell gets: the same as an app's, with the column's type known. */
export interface CellProps extends PublicCellProps {
  column: Column;
}
