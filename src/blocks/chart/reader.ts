import * as v from 'valibot';
import { label, labelOrEmpty, type Label } from '../../contract/label.ts';
import { read } from '../../contract/read.ts';
import { adapt, boolean, dictionary, list, shape, text, word, wordOr } from '../../contract/schema.ts';
import { isBlank, own, toNumber, toText, type Dictionary } from '../../lib/values.ts';

const MARKS = ['line', 'bar', 'area'] as const;

export type Mark = (typeof MARKS)[number];

/** Text that is no number, such as "n/a", leaves a gap in the drawing and is shown where values are read. */
export type Value = number | string | undefined;

export interface ChartData {
  isPie: boolean;
  categories: Label[];
  /** Each holds one value for each category. */
  series: { label: Label; mark: Mark; color?: string; values: Value[] }[];
  /** A pie's colours, by category, where the backend chose them. */
  sliceColors?: (string | undefined)[];
  showGrid: boolean;
  showLegend?: boolean;
}

/** Read by key, not as a list: after PHP's `array_filter`, only its key ties a value to its category. */
const byPosition = adapt(
  (input) => (Array.isArray(input) ? Object.fromEntries(input.entries()) : input),
  dictionary,
);

const series = v.pipe(
  shape(
    {
      key: v.optional(text),
      label: labelOrEmpty,
      color: v.optional(text),
      type: v.optional(word(MARKS)),
      data: v.optional(byPosition),
    },
    (raw) => ({ label: raw.label ?? raw.name ?? raw.key }),
  ),
  v.check(({ key, data }) => key !== undefined || data !== undefined, 'Expected a "key", or its own "data"'),
);

const switches = { showGrid: v.optional(boolean), showLegend: v.optional(boolean) };

const sent = shape({
  chartType: wordOr('line', [...MARKS, 'pie']),
  categoryKey: v.optional(text),
  categories: v.optional(byPosition, () => ({})),
  series: list(series),
  data: list(dictionary),
  options: v.optional(shape(switches), () => ({})),
  ...switches,
});

type Sent = v.InferOutput<typeof sent>;

export const chart = v.pipe(sent, v.transform(toChartData));

function toChartData(input: Sent): ChartData {
  const { chartType, categoryKey, categories, data: rows, options } = input;
  const positions = positionsOf(input);
  const field = (position: string, key: string | undefined): unknown =>
    key === undefined ? undefined : own(rows[Number(position)] ?? {}, key);

  const data: ChartData = {
    isPie: chartType === 'pie',
    categories: positions.map((position) =>
      toLabel(field(position, categoryKey) ?? own(categories, position)),
    ),
    series: input.series.map(({ key, type, data: ownData, ...rest }) => ({
      ...rest,
      mark: type ?? (chartType === 'pie' ? 'bar' : chartType),
      values: positions.map((position) => toValue(ownData ? own(ownData, position) : field(position, key))),
    })),
    showGrid: input.showGrid ?? options.showGrid ?? true,
    showLegend: input.showLegend ?? options.showLegend,
  };
  return data.isPie && positions.length === 1 && data.series.length > 1 ? withSeriesAsSlices(data) : data;
}

function positionsOf({ data, categories, series: all }: Sent): string[] {
  // An object keeps number keys in rising order, whichever list names them first.
  const merged: Dictionary = {};
  for (const source of [data, categories, ...all.map((item) => item.data)]) Object.assign(merged, source);
  return Object.keys(merged);
}

/** One row with several series can only mean a slice for each series. */
function withSeriesAsSlices(data: ChartData): ChartData {
  const values = data.series.map((item) => item.values[0]);
  return {
    ...data,
    categories: data.series.map((item) => item.label),
    sliceColors: data.series.map((item) => item.color),
    series: [{ label: data.categories[0] ?? '', mark: 'bar', values }],
  };
}

function toLabel(input: unknown): Label {
  return typeof input === 'object' ? (read(label, input).value ?? toText(input)) : toText(input);
}

function toValue(input: unknown): Value {
  return isBlank(input) ? undefined : (toNumber(input) ?? toText(input));
}
