import { area, line } from 'd3-shape';
import { memo, type ReactNode } from 'react';
import type { ValueAxis } from './axes.ts';
import { Ink } from './ink.tsx';
import type { Series } from './model.ts';

/** Back to front, so that a line is never hidden by a bar. */
const LAYERS = ['area', 'bar', 'line'];
const WIDEST_BAR = 40;
/** The part of a category's width that its bars take. */
const BAR_FILL = 0.72;

interface Geometry extends Pick<ValueAxis, 'y'> {
  /** The width of one category, in px. */
  step: number;
}

type MarkProps = Geometry & Pick<Series, 'numbers'>;

/** Memoised: a pointer that moves over thousands of points redraws only the cursor. */
export const Marks = memo(function Marks({
  series,
  ...geometry
}: Geometry & { series: Series[] }): ReactNode {
  const bars = series.filter(({ mark }) => mark === 'bar');
  return series
    .toSorted((a, b) => LAYERS.indexOf(a.mark) - LAYERS.indexOf(b.mark))
    .map((item, index) => (
      <Ink key={index} paint={item.paint} data-mark={item.mark}>
        {item.mark === 'bar' ? (
          <Bars numbers={item.numbers} place={bars.indexOf(item)} places={bars.length} {...geometry} />
        ) : (
          <Line numbers={item.numbers} isFilled={item.mark === 'area'} {...geometry} />
        )}
      </Ink>
    ));
});

function Bars({ numbers, step, y, place, places }: MarkProps & { place: number; places: number }): ReactNode {
  const pitch = Math.min((step * BAR_FILL) / places, WIDEST_BAR);
  const width = pitch > 6 && places > 1 ? pitch - 2 : Math.max(pitch, 1);
  const offset = (place + 0.5 - places / 2) * pitch - width / 2;
  return numbers.map((value, index) => {
    if (value === undefined) return null;
    // A stub tells zero, or a small value beside a huge one, from a gap.
    const height = Math.max(Math.abs(y(value) - y(0)), 2);
    const top = value >= 0 ? y(0) - height : y(0);
    return (
      <rect key={index} x={(index + 0.5) * step + offset} y={top} width={width} height={height} rx={2} />
    );
  });
}

function Line({ numbers, step, y, isFilled }: MarkProps & { isFilled: boolean }): ReactNode {
  const across = (_: unknown, index: number): number => (index + 0.5) * step;
  const down = (value: number | undefined): number => y(value ?? 0);
  const isKnown = (value: number | undefined): boolean => value !== undefined;
  const isAlone = (index: number): boolean => !isKnown(numbers[index - 1]) && !isKnown(numbers[index + 1]);

  return (
    <>
      {isFilled && <path d={area(across, y(0), down).defined(isKnown)(numbers) ?? ''} fillOpacity={0.12} />}
      <path
        d={line(across, down).defined(isKnown)(numbers) ?? ''}
        // A thin halo, so that a line stays readable across bars.
        className="in-[svg:has([data-mark=bar])]:stroke-3 in-[svg:has([data-mark=bar])]:filter-[drop-shadow(0_1px_0_var(--card))_drop-shadow(0_-1px_0_var(--card))]"
        fill="none"
        stroke="currentColor"
        strokeWidth={step < 3 ? 1 : 2}
        strokeLinejoin="round"
        strokeLinecap="round"
      />
      {numbers.map(
        (value, index) =>
          isKnown(value) &&
          isAlone(index) && <circle key={index} cx={across(value, index)} cy={down(value)} r={3} />,
      )}
    </>
  );
}

/** Marks the chosen category on each line. */
export function CursorDots({
  series,
  index,
  step,
  y,
}: Geometry & { series: Series[]; index: number }): ReactNode {
  return series.map(({ mark, paint, numbers }, position) => {
    const value = numbers[index];
    if (mark === 'bar' || value === undefined) return null;
    return (
      <Ink key={position} paint={paint}>
        <circle cx={(index + 0.5) * step} cy={y(value)} r={4.5} strokeWidth={2} className="stroke-card" />
      </Ink>
    );
  });
}
