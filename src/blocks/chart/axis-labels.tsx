import { useMemo, type ReactNode } from 'react';
import { useTranslator } from '../../i18n/react/context.ts';
import { cx } from '../../lib/cx.ts';
import { thinLabels, type ValueAxis } from './axes.ts';

const COMPACT_FROM = 10_000;
/** The px by which the first label may be wider than the plot allows: half of it lies under the value axis. */
const OVERHANG = 48;

/** HTML rather than SVG text: the labels share one grid cell, so the widest sets the axis's width. */
export function ValueLabels({ y, ticks }: ValueAxis): ReactNode {
  const { format } = useTranslator();
  const notation = ticks.some((tick) => Math.abs(tick) >= COMPACT_FROM) ? 'compact' : 'standard';
  return (
    <div aria-hidden data-axis="value" className="grid items-start justify-items-end pe-2 tabular-nums">
      {ticks.map((tick) => (
        <span
          key={tick}
          className="relative col-start-1 row-start-1 -translate-y-1/2 whitespace-nowrap"
          style={{ insetBlockStart: y(tick) }}
        >
          <bdi>{format.number(tick, { notation, maximumSignificantDigits: 4 })}</bdi>
        </span>
      ))}
    </div>
  );
}

export function CategoryLabels({ categories, width }: { categories: string[]; width: number }): ReactNode {
  const { shown, room } = useMemo(() => thinLabels(categories, width), [categories, width]);
  // The height follows the text alone, so that it is the same before and after the width is known.
  const mayWrap = categories.some((name) => name.includes(' '));
  return (
    <div
      aria-hidden
      data-axis="category"
      className={cx('relative col-start-2 mt-2', mayWrap ? 'h-8' : 'h-4')}
    >
      {shown.map((index) => {
        const middle = ((index + 0.5) * width) / categories.length;
        const span = Math.min(room, 2 * middle + OVERHANG);
        return (
          <div
            key={index}
            className="absolute px-0.5 text-center"
            style={{ insetInlineStart: middle - span / 2, inlineSize: span }}
          >
            <bdi className={mayWrap ? 'line-clamp-2 wrap-normal text-ellipsis' : 'block truncate'}>
              {categories[index]}
            </bdi>
          </div>
        );
      })}
    </div>
  );
}
