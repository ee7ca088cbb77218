import type { Dictionary } from '../../src/lib/values.ts';

/** What the reader asks of a table. */
export interface TableView {
  page?: number;
  perPage?: number;
  sort?: string;
  direction?: 'asc' | 'desc';
  search?: string;
  /** Each filter's values; a date range is `[from, to]`. */
  filters?: Record<string, string[]>;
}

interface TableRules<Row> {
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

/** Does a database's part, and answers with the fields of a `dense_table` that describe the view. */
export function applyView<Row>(all: readonly Row[], view: TableView, rules: TableRules<Row>): Dictionary {
  const { search = '', direction = 'asc', perPage = 10 } = view;
  const filters = Object.entries(rules.filters).map(([key, filter]) => ({
    ...filter,
    key,
    values: view.filters?.[key] ?? [],
  }));
  const applied = filters.filter(({ values }) => values.some(Boolean));
  const rows = all.filter(
    (row) =>
      fold(rules.searchText(row)).includes(fold(search.trim())) &&
      applied.every(({ keeps, values }) => keeps(row, values)),
  );

  const [column = null, valueOf] = Object.entries(rules.sortValues).find(([key]) => key === view.sort) ?? [];
  const sign = direction === 'asc' ? 1 : -1;
  if (valueOf) rows.sort((a, b) => sign * collator.compare(String(valueOf(a)), String(valueOf(b))));

  const lastPage = Math.max(1, Math.ceil(rows.length / perPage));
  const page = Math.min(view.page ?? 1, lastPage);
  return {
    rows: rows.slice((page - 1) * perPage, page * perPage),
    pagination: { page, perPage, total: rows.length, lastPage },
    sort: { column, direction: column && direction },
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
