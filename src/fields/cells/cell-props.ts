import type { Tone } from '../../contract/tone.ts';
import type { CellProps as PublicCellProps } from '../../registry/parts.ts';
import type { TimeStyle } from '../../ui/time.tsx';

/** What a built-in cell gets: the same as an app's, with the column's types known. */
export interface CellProps extends PublicCellProps {
  column: PublicCellProps['column'] & {
    maxWidth?: number;
    timestampFormat?: TimeStyle;
    href?: string;
    entity?: { type: string; id: string };
    statusMap: Record<string, Tone | undefined>;
  };
}
