import type { TableParams } from '../../host/host.ts';
import { toNumber, type Dictionary } from '../../lib/values.ts';
import type { Sort, TableData } from './reader.ts';

/** Which rows the reader asks for. An empty `search` or filter was removed, and a server must be told so. */
export interface View {
  page: number;
  perPage?: number;
  /** The first column decides, and each later one breaks its ties. */
  sort: Sort[];
  search?: string;
  /** As in the query: a list is joined by commas, and a range is `from,to`. */
  filters: Record<string, string>;
}

/** A view with its rows, whether the server or the browser picks them. */
export interface Listing {
  view: View;
  /** What was typed for a request that failed. It stays in its boxes and goes with the next one. */
  unanswered?: Pick<View, 'search' | 'filters'>;
  rows: Dictionary[];
  /** The rows of every page, where the browser has them. */
  matches?: Dictionary[];
  /** How many rows come before these. */
  offset: number;
  total?: number;
  /** There are more rows than `total`, and `lastPage` is only the last that is known to have some. */
  hasMore?: boolean;
  lastPage: number;
  isBusy: boolean;
  /** Absent unless a server pages the rows. */
  answer?: ServerAnswer;
  canSortByMany: boolean;
  /** Goes back to the first page unless `changes` names another. */
  change: (changes: Partial<View>) => void;
}

/** The page that a server last sent, whatever has been asked for since. */
export interface ServerAnswer {
  page: number;
  perPage?: number;
  /** What the address says. */
  asked: Partial<View>;
  /** Asks for another page or size, in place of the history entry. */
  correct: (changes: Partial<View>) => void;
}

/** How a view is written in the address. */
export interface ViewFormat {
  names: TableParams;
  firstPage: number;
}

/** The values in a comma-joined list. One that holds a comma itself is known by being on offer. */
export function listedValues(list: string, options: readonly { value: string }[]): string[] {
  const whole = options
    .map(({ value }) => value)
    .filter((value) => value.includes(',') && `,${list},`.includes(`,${value},`));
  return [
    ...whole,
    ...whole
      .reduce((rest, value) => rest.replace(`,${value},`, ','), `,${list},`)
      .split(',')
      .filter(Boolean),
  ];
}

/** The page that holds the first row of `page`, once pages have another size. */
export function pageAt(page: number, size: number, newSize: number): number {
  return Math.floor(((page - 1) * size) / newSize) + 1;
}

/** A page or a page size, which may come from the address or from storage. */
export function positive(number: number | undefined): number | undefined {
  return number && number >= 1 ? Math.floor(number) : undefined;
}

export function isNarrowed({ search, filters }: View): boolean {
  return Boolean(search) || Object.values(filters).some(Boolean);
}

/** A backend that pages, or reports a sort, a search or filters, reads the table's query. */
export function isServerDriven({ pagination, sort, search, filters }: TableData): boolean {
  return Boolean(pagination ?? sort ?? search) || filters.available.length > 0;
}

export function prefixed(names: TableParams, prefix: string): TableParams {
  if (!prefix) return names;
  // A host's own name for the page makes way for its menu slug, which a prefix does too.
  const entries = Object.entries({ ...names, page: 'page' }).map(([part, name]) => [part, prefix + name]);
  return Object.fromEntries(entries) as TableParams;
}

export function defaultFilters({ filters }: TableData): View['filters'] {
  return Object.fromEntries(
    filters.available.flatMap((filter) => (filter.default ? [[filter.key, filter.default]] : [])),
  );
}

/** What the address says, and no more. */
export function readView(
  query: URLSearchParams,
  { names, firstPage }: ViewFormat,
  { filters }: TableData,
): Partial<View> {
  const directions = query.get(names.direction)?.split(',') ?? [];
  const columns = query.get(names.sort)?.split(',').filter(Boolean);
  const applied = filters.available.flatMap(({ key }): [string, string][] => {
    const value = query.get(`${names.filter}[${key}]`);
    return value === null ? [] : [[key, value]];
  });
  return {
    page: positive((toNumber(query.get(names.page)) ?? NaN) + 1 - firstPage),
    perPage: positive(toNumber(query.get(names.perPage))),
    sort: columns?.map((column, index) => ({
      column,
      direction: directions[index] === 'desc' ? 'desc' : 'asc',
    })),
    search: query.get(names.search) ?? undefined,
    filters: Object.fromEntries(applied),
  };
}

/** The address with the view written over it. Parameters that are not the table's stay. */
export function writeView(
  view: Partial<View>,
  { names, firstPage }: ViewFormat,
  url: URL,
  filterKeys: readonly string[] = [],
): string {
  const query = new URLSearchParams(url.search);
  const put = (name: string, value: string | number | undefined): void =>
    value === undefined ? query.delete(name) : query.set(name, String(value));

  put(names.page, view.page && view.page - 1 + firstPage);
  put(names.perPage, view.perPage);
  put(names.sort, view.sort?.map(({ column }) => column).join(','));
  put(names.direction, view.sort?.map(({ direction }) => direction).join(',') || undefined);
  put(names.search, view.search);
  const filters = new Map(Object.entries(view.filters ?? {}));
  for (const key of [...filters.keys(), ...filterKeys]) put(`${names.filter}[${key}]`, filters.get(key));
  return query.size > 0 ? `${url.pathname}?${query.toString()}` : url.pathname;
}
