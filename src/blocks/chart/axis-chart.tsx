import { useMemo, type ReactNode } from 'react';
import { valueAxis } from './axes.ts';
import { CategoryLabels, ValueLabels } from './axis-labels.tsx';
import { Cursor, useCursor } from './cursor.tsx';
import { DataTable } from './data-table.tsx';
import { Legend } from './legend.tsx';
import { CursorDots, Marks } from './marks.tsx';
import type { Chart } from './model.ts';
import type { ChartData } from './reader.ts';
import { Tooltip } from './tooltip.tsx';
import { useWidth } from './use-width.ts';

const HEIGHT = 208;

/** Lines, bars and areas, in any mixture. It is drawn from the start edge and mirrored as a whole. */
export function AxisChart({ chart, data }: { chart: Chart; data: ChartData }): ReactNode {
  const { categories, series } = chart;
  const [plotRef, width] = useWidth();
  const [frameRef, frameWidth] = useWidth();
  const cursor = useCursor(chart);
  const { index } = cursor;
  const axis = useMemo(() => valueAxis(series, HEIGHT), [series]);
  const step = width / categories.length;
  const geometry = { series, step, y: axis.y };
  const band = series.some(({ mark }) => mark === 'bar') ? Math.max(step, 1) : 1;

  return (
    <>
      <div ref={frameRef} className="relative pt-2">
        <div className="grid grid-cols-[auto_minmax(0,1fr)] text-xs text-muted-foreground">
          <ValueLabels {...axis} />
          <div ref={plotRef}>
            <Cursor
              chart={chart}
              columns={series}
              indexAt={(across) => Math.floor(across * categories.length)}
              className="touch-pan-y touch-pinch-zoom rounded-xs select-none"
              {...cursor}
            >
              <svg
                aria-hidden
                className="w-full overflow-visible rtl:-scale-x-100"
                style={{ height: HEIGHT }}
              >
                {index !== undefined && (
                  <rect
                    x={(index + 0.5) * step - band / 2}
                    width={band}
                    height={HEIGHT}
                    className={band > 1 ? 'fill-muted' : 'fill-input'}
                  />
                )}
                {(data.showGrid ? axis.ticks : [0]).map((tick) => (
                  <line
                    key={tick}
                    x2={width}
                    y1={axis.y(tick)}
                    y2={axis.y(tick)}
                    shapeRendering="crispEdges"
                    className={tick === 0 ? 'stroke-input' : 'stroke-border'}
                  />
                ))}
                <Marks {...geometry} />
                {index !== undefined && <CursorDots index={index} {...geometry} />}
              </svg>
            </Cursor>
          </div>
          <CategoryLabels categories={categories} width={width} />
        </div>
        {index !== undefined && (
          <Tooltip
            heading={categories[index]}
            columns={series}
            index={index}
            at={(frameWidth - width + (index + 0.5) * step) / frameWidth}
            clearance={band / 2}
          />
        )}
      </div>
      {(data.showLegend ?? series.length > 1) && (
        <Legend items={series} className="mt-3 flex flex-wrap justify-center gap-x-4 gap-y-1" />
      )}
      <DataTable chart={chart} columns={series} />
    </>
  );
}
