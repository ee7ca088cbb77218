import * as v from 'valibot';
import { cardGrid } from '../blocks/card-grid/reader.ts';
import { denseTable } from '../blocks/dense-table/reader.ts';
import { read, type ContractFault } from '../contract/read.ts';
import { dictionary, list, shape, text } from '../contract/schema.ts';
import { own, type Dictionary } from '../lib/values.ts';
import { closest, didYouMean } from './suggest.ts';

interface Lookups {
  rows: readonly Dictionary[];
  /** What is looked up in each row, by the path that asks for it. */
  keys: Readonly<Record<string, readonly (string | undefined)[]>>;
}

/** The chart's own reader gives the values, and no longer the keys. */
const chartKeys = shape({
  categoryKey: v.optional(text),
  series: list(shape({ key: v.optional(text), data: v.optional(v.unknown()) })),
  data: list(dictionary),
});

const LOOKUPS: Readonly<Record<string, (data: unknown) => Lookups>> = {
  card_grid(data) {
    const { columns = [], rows = [], cards = [] } = read(cardGrid, data).value ?? {};
    return {
      rows: [...rows, ...cards.map(({ row }) => row)],
      keys: { columns: columns.map(({ key }) => key) },
    };
  },
  chart: chartLookups,
  chart_panel: chartLookups,
  dense_table(data) {
    const { columns = [], rows = [] } = read(denseTable, data).value ?? {};
    // An editable column may be waiting for its first value.
    return { rows, keys: { columns: columns.filter(({ editable }) => !editable).map(({ key }) => key) } };
  },
};

/** The keys that a block looks up in its rows, and that none of them has. */
export function rowNotes(type: string, data: unknown): ContractFault[] {
  const { rows = [], keys = {} } = own(LOOKUPS, type)?.(data) ?? {};
  const [first] = rows;
  if (!first) return [];
  const wanted = new Set(Object.values(keys).flat());
  const spare = Object.keys(first).filter((key) => !wanted.has(key));
  return Object.entries(keys).flatMap(([path, names]) =>
    names.flatMap((key) =>
      key === undefined || rows.some((row) => Object.hasOwn(row, key))
        ? []
        : { path, message: `No row has "${key}"${didYouMean(closest(key, spare))}` },
    ),
  );
}

function chartLookups(input: unknown): Lookups {
  const { categoryKey, series = [], data: rows = [] } = read(chartKeys, input).value ?? {};
  const fromRows = series.filter(({ data }) => data === undefined);
  return { rows, keys: { categoryKey: [categoryKey], series: fromRows.map(({ key }) => key) } };
}
