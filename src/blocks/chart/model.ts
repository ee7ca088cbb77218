import type { Translator } from '../../i18n/shell/translator.ts';
import type { ChartData, Mark, Value } from './reader.ts';

/** The backend's colour, and the token that stands in when that is absent or no colour. */
export interface Paint {
  token: string;
  color?: string;
}

/** A column of the data table, and a line of the tooltip. */
export interface Column {
  name: string;
  paint?: Paint;
  textAt: (index: number) => string;
}

export interface Series extends Column {
  mark: Mark;
  paint: Paint;
  /** Undefined at a gap. */
  numbers: (number | undefined)[];
}

/** A chart in the reader's language. */
export interface Chart {
  name: string;
  categories: string[];
  series: Series[];
}

const TOKEN_COUNT = 5;

export function toChart(data: ChartData, title: string | undefined, translator: Translator): Chart {
  const { label, ui, format } = translator;
  return {
    name: title ?? ui('chart.label'),
    categories: data.categories.map((category, index) => label(category) || format.number(index + 1)),
    series: data.series.map(({ label: name, mark, color, values }, position) => ({
      name: label(name) || ui('chart.series', { number: format.number(position + 1) }),
      mark,
      paint: paintAt(position, color),
      numbers: values.map((value) => (typeof value === 'number' ? value : undefined)),
      textAt: (index) => textOf(values[index], translator),
    })),
  };
}

/** The tokens repeat after five, so every other round is shaded to tell it from the one before. */
export function paintAt(position: number, color?: string): Paint {
  const token = `var(--chart-${(position % TOKEN_COUNT) + 1})`;
  const isShaded = Math.floor(position / TOKEN_COUNT) % 2 === 1;
  return { color, token: isShaded ? `color-mix(in oklab, ${token} 55%, var(--foreground))` : token };
}

function textOf(value: Value, { ui, format }: Translator): string {
  if (typeof value !== 'number') return value ?? ui('chart.no_value');
  // Three decimals, the default, would show 0.0004 as 0.
  return format.number(value, Math.abs(value) < 1 ? { maximumSignificantDigits: 4 } : undefined);
}
