import type { Dictionary } from '../../src/lib/values.ts';

/** What the reader asks of a table. */
export interface TableView {
  page?: number;
  perPage?: number;
  /** Each later column breaks the ties of those before it. */
  sort?: { column: string; direction: 'asc' | 'desc' }[];
  search?: string;
  /** Each filter's values; a date range is `[from, to]`. */
  filters?: Record<string, string[]>;
}

export interface TableRules<Row> {
  /** The text that a search looks in. */
  searchText: (row: Row) => string;
  /** By column key. */
  sortValues: Record<string, (row: Row) => string | number>;
  filters: Record<
    string,
    { label: string; type: string; options?: Option[]; keeps: (row: Row, values: string[]) => boolean }
  >;
}

export interface Option {
  value: string;
  label: string;
}

const collator = new Intl.Collator('en', { numeric: true });

/** The rows that a view's search and filters leave. */
export function matching<Row>(all: readonly Row[], view: TableView, rules: TableRules<Row>): Row[] {
  const wanted = fold(view.search?.trim() ?? '');
  const applied = filtersOf(view, rules).filter(({ values }) => values.some(Boolean));
  return all.filter(
    (row) =>
      fold(rules.searchText(row)).includes(wanted) &&
      applied.every(({ keeps, values }) => keeps(row, values)),
  );
}

function filtersOf<Row>(
  view: TableView,
  rules: TableRules<Row>,
): (TableRules<Row>['filters'][string] & { key: string; values: string[] })[] {
  return Object.entries(rules.filters).map(([key, filter]) => ({
    ...filter,
    key,
    values: view.filters?.[key] ?? [],
  }));
}

/** Does a database's part, and answers with the fields of a `dense_table` that describe the view. */
export function applyView<Row>(all: readonly Row[], view: TableView, rules: TableRules<Row>): Dictionary {
  const { search = '', perPage = 10 } = view;
  const filters = filtersOf(view, rules);
  const applied = filters.filter(({ values }) => values.some(Boolean));
  const rows = matching(all, view, rules);

  const sort = (view.sort ?? []).filter(({ column }) => Object.hasOwn(rules.sortValues, column));
  for (const { column, direction } of sort.toReversed()) {
    const valueOf = (row: Row): string => String(rules.sortValues[column]?.(row));
    rows.sort((a, b) => (direction === 'asc' ? 1 : -1) * collator.compare(valueOf(a), valueOf(b)));
  }

  const lastPage = Math.max(1, Math.ceil(rows.length / perPage));
  const page = Math.min(view.page ?? 1, lastPage);
  return {
    rows: rows.slice((page - 1) * perPage, page * perPage),
    pagination: { page, perPage, total: rows.length, lastPage },
    sort: sort.length > 1 ? sort : (sort[0] ?? { column: null, direction: null }),
    search,
    filters: {
      available: filters.map(({ key, label, type, options }) => ({ key, label, type, options })),
      applied: Object.fromEntries(
        applied.map(({ key, type, values }) => [key, type === 'select' ? values[0] : values]),
      ),
    },
  };
}

/** Searches ignore case and accents. */
export function fold(text: string): string {
  return text
    .normalize('NFD')
    .replace(/\p{Mark}/gu, '')
    .toLowerCase();
}
