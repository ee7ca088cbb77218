import { percentText } from '../../i18n/shell/number-text.ts';
import { cx } from '../../lib/cx.ts';
import { progress, series } from './graphs-reader.ts';
import { cellOf } from './rich.tsx';
import { Dash } from './value.tsx';

export const ProgressCell = cellOf(progress, (data, { label, format }) => {
  const share = data.max > 0 ? data.value / data.max : 0;
  return (
    <span className="inline-flex w-max items-center gap-2 align-middle">
      <span
        aria-hidden
        className="h-1.5 w-20 shrink-0 overflow-hidden rounded-full bg-border forced-color-adjust-none"
      >
        <span
          data-tone={data.appearance}
          className={cx('block h-full rounded-full', data.appearance ? 'bg-(--tone)' : 'bg-accent')}
          style={{ width: `${Math.min(Math.max(share, 0), 1) * 100}%` }}
        />
      </span>
      <bdi className="text-xs text-muted-foreground">{label(data.label) || percentText(share, format)}</bdi>
    </span>
  );
});

export const SparklineCell = cellOf(series, (values, { format }) => {
  if (values.length === 0) return <Dash />;
  const low = Math.min(...values);
  const spread = Math.max(...values) - low;
  const heights = (values.length === 1 ? [low, low] : values).map((value) =>
    spread ? (value - low) / spread : 0.5,
  );
  const points = heights.map(
    (height, index) => `${1 + (index / (heights.length - 1)) * 78},${18 - height * 16}`,
  );
  return (
    <svg
      role="img"
      aria-label={values.map((value) => format.number(value)).join('; ')}
      viewBox="0 0 80 20"
      className="inline-block h-5 w-20 fill-none stroke-accent align-middle"
    >
      <polyline points={points.join(' ')} strokeWidth={1.5} strokeLinecap="round" strokeLinejoin="round" />
    </svg>
  );
});
