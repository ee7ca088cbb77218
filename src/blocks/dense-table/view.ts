import type { TableParams } from '../../host/host.ts';
import { toNumber, type Dictionary } from '../../lib/values.ts';
import type { Sort, TableData } from './reader.ts';

/** Which rows the reader asks for. An empty `search` or filter was removed, and a server must be told so. */
export interface View {
  page: number;
  perPage?: number;
  sort?: Sort;
  search?: string;
  /** As in the query: a list is joined by commas, and a range is `from,to`. */
  filters: Record<string, string>;
}

/** A view with its rows, whether the server or the browser picks them. */
export interface Listing {
  view: View;
  rows: Dictionary[];
  /** How many rows come before these. */
  offset: number;
  total?: number;
  lastPage: number;
  isBusy: boolean;
  /** Goes back to the first page unless `changes` names another. */
  change: (changes: Partial<View>) => void;
}

export function isNarrowed({ search, filters }: View): boolean {
  return Boolean(search) || Object.values(filters).some(Boolean);
}

/** A backend that pages, or reports a sort, a search or filters, reads the table's query. */
export function isServerDriven({ pagination, sort, search, filters }: TableData): boolean {
  return Boolean(pagination ?? sort ?? search) || filters.available.length > 0;
}

export function readView(query: URLSearchParams, names: TableParams, { filters }: TableData): View {
  const column = query.get(names.sort);
  const applied = filters.available.flatMap(({ key }): [string, string][] => {
    const value = query.get(`${names.filter}[${key}]`);
    return value === null ? [] : [[key, value]];
  });
  return {
    page: toNumber(query.get(names.page)) ?? 1,
    perPage: toNumber(query.get(names.perPage)),
    sort: column ? { column, direction: query.get(names.direction) === 'desc' ? 'desc' : 'asc' } : undefined,
    search: query.get(names.search) ?? undefined,
    filters: Object.fromEntries(applied),
  };
}

/** `base` with the whole view written over it. Parameters that are not the table's stay. */
export function writeView(view: View, names: TableParams, base = ''): string {
  const query = new URLSearchParams(base);
  const put = (name: string, value: string | number | undefined): void =>
    value === undefined ? query.delete(name) : query.set(name, String(value));

  put(names.page, view.page);
  put(names.perPage, view.perPage);
  put(names.sort, view.sort?.column);
  put(names.direction, view.sort?.column && view.sort.direction);
  put(names.search, view.search);
  for (const [key, value] of Object.entries(view.filters)) put(`${names.filter}[${key}]`, value);
  return query.toString();
}
