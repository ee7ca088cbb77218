import { arc, pie, type PieArcDatum } from 'd3-shape';
import { useMemo, type ReactNode } from 'react';
import { useTranslator } from '../../i18n/react/context.ts';
import { percentText } from '../../i18n/shell/number-text.ts';
import type { Translator } from '../../i18n/shell/translator.ts';
import { cx } from '../../lib/cx.ts';
import { Cursor, useCursor } from './cursor.tsx';
import { DataTable } from './data-table.tsx';
import { Ink } from './ink.tsx';
import { Legend } from './legend.tsx';
import { paintAt, type Chart, type Column, type Paint } from './model.ts';
import type { ChartData } from './reader.ts';
import { Tooltip } from './tooltip.tsx';

const TURN = 2 * Math.PI;
const RADIUS = 96;
const HOLE = 58;

type Angles = Pick<PieArcDatum<number>, 'startAngle' | 'endAngle'>;

interface Slice extends Angles {
  name: string;
  paint: Paint;
  /** Its share, as text. */
  note: string;
}

const outline = arc<Angles>().innerRadius(HOLE).outerRadius(RADIUS);

/** The first series as slices. Any other is in the tooltip and the table. */
export function PieChart({ chart, data }: { chart: Chart; data: ChartData }): ReactNode {
  const translator = useTranslator();
  const cursor = useCursor(chart);
  const { index } = cursor;
  const { slices, columns } = useMemo(() => cut(chart, data, translator), [chart, data, translator]);
  const chosen = index === undefined ? undefined : slices[index];

  function indexAt(across: number, down: number): number | undefined {
    const angle = (Math.atan2(across - 0.5, 0.5 - down) + TURN) % TURN;
    const found = slices.findIndex(({ endAngle }) => angle < endAngle);
    return found < 0 ? undefined : found;
  }

  return (
    <div className="flex flex-wrap items-center justify-center gap-x-8 gap-y-4 py-2">
      <div className="relative max-w-full min-w-0 shrink-0">
        <Cursor
          chart={chart}
          columns={columns}
          indexAt={indexAt}
          className="w-52 max-w-full touch-pan-y touch-pinch-zoom rounded-full select-none"
          {...cursor}
        >
          <svg
            aria-hidden
            viewBox={`${-RADIUS} ${-RADIUS} ${2 * RADIUS} ${2 * RADIUS}`}
            className="rtl:-scale-x-100"
          >
            <path d={outline({ startAngle: 0, endAngle: TURN }) ?? ''} className="fill-muted" />
            {slices.map(
              (slice, position) =>
                slice.endAngle > slice.startAngle && (
                  <Ink key={position} paint={slice.paint} data-mark="slice">
                    <path
                      d={outline(slice) ?? ''}
                      strokeWidth={1.5}
                      className={cx(
                        'stroke-card transition-opacity',
                        chosen && chosen !== slice && 'opacity-40',
                      )}
                    />
                  </Ink>
                ),
            )}
          </svg>
        </Cursor>
        {index !== undefined && chosen && (
          <Tooltip
            heading={chosen.name}
            columns={columns}
            index={index}
            at={0.5 + outline.centroid(chosen)[0] / (2 * RADIUS)}
            clearance={RADIUS}
          />
        )}
      </div>
      {(data.showLegend ?? true) && <Legend items={slices} className="max-w-xs min-w-40 space-y-1.5" />}
      <DataTable chart={chart} columns={columns} />
    </div>
  );
}

/** A value that is missing or below zero has no share of a whole, and so no slice. */
function cut(
  { categories, series }: Chart,
  { sliceColors }: ChartData,
  { ui, format }: Translator,
): { slices: Slice[]; columns: Column[] } {
  const numbers = series[0]?.numbers ?? [];
  const arcs = pie<number | undefined>()
    .sort(null)
    .value((value = 0) => Math.max(value, 0))(numbers);

  const slices = arcs.map(({ data: value, startAngle, endAngle }, index) => ({
    name: categories[index] ?? '',
    paint: paintAt(index, sliceColors?.[index]),
    note:
      value === undefined || value < 0
        ? ui('chart.no_value')
        : percentText((endAngle - startAngle) / TURN, format, 1),
    startAngle,
    endAngle,
  }));
  const share = { name: ui('chart.share'), textAt: (index: number) => slices[index]?.note ?? '' };
  // Here colours stand for categories, so the series go without theirs.
  return {
    slices,
    columns: series.map<Column>(({ name, textAt }) => ({ name, textAt })).toSpliced(1, 0, share),
  };
}
