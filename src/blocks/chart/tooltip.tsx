import type { ReactNode } from 'react';
import { cx } from '../../lib/cx.ts';
import { Swatch } from './ink.tsx';
import type { Column } from './model.ts';

/** As many as fit the chart's height. More go into further columns. */
const MOST_LINES = 8;
const GAP = 8;

interface TooltipProps {
  heading: string | undefined;
  columns: readonly Column[];
  index: number;
  /** What it points at, as a fraction of the chart's width from the start edge. */
  at: number;
  /** The px to keep free on either side of that place. */
  clearance: number;
}

/** A spacer pushes it beside its place, and gives way where it would leave the chart: nothing is measured. */
export function Tooltip({ heading, columns, index, at, clearance }: TooltipProps): ReactNode {
  const isBefore = at > 0.5;
  return (
    <div
      className={cx('pointer-events-none absolute inset-0 flex items-start', isBefore && 'flex-row-reverse')}
    >
      <div style={{ flexBasis: `calc(${(isBefore ? 1 - at : at) * 100}% + ${clearance + GAP}px)` }} />
      <div
        role="tooltip"
        className="max-h-full max-w-full min-w-28 shrink-0 overflow-hidden rounded-md border bg-popover px-2.5 py-2 text-xs shadow-md"
      >
        <p className="mb-1 line-clamp-2 max-w-64 font-medium">
          <bdi>{heading}</bdi>
        </p>
        <div
          className="grid auto-cols-[minmax(0,auto)] grid-flow-col gap-x-4 gap-y-0.5"
          style={{ gridTemplateRows: `repeat(${Math.min(columns.length, MOST_LINES)}, auto)` }}
        >
          {columns.map(({ name, paint, textAt }, position) => (
            <p key={position} className="flex items-center gap-1.5">
              {paint && <Swatch paint={paint} />}
              <bdi className="max-w-48 truncate text-muted-foreground">{name}</bdi>
              <span className="ms-auto ps-2 font-medium whitespace-nowrap tabular-nums">
                <bdi>{textAt(index)}</bdi>
              </span>
            </p>
          ))}
        </div>
      </div>
    </div>
  );
}
