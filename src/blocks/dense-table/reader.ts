import * as v from 'valibot';
import { action } from '../../contract/action.ts';
import { label, labelOrEmpty } from '../../contract/label.ts';
import {
  adapt,
  boolean,
  dictionary,
  flag,
  list,
  map,
  number,
  shape,
  text,
  word,
  wordOr,
} from '../../contract/schema.ts';
import { tone } from '../../contract/tone.ts';
import { isDictionary, toText, type Dictionary } from '../../lib/values.ts';
import { emptyDefinition } from '../shared/empty-reader.ts';

const column = shape(
  {
    key: text,
    label: labelOrEmpty,
    variant: v.optional(text, 'text'),
    sortable: flag,
    visible: v.optional(boolean, true),
    align: v.optional(word(['start', 'center', 'end'], { left: 'start', right: 'end' })),
    minWidth: v.optional(number),
    maxWidth: v.optional(number),
    timestampFormat: v.optional(word(['relative', 'datetime', 'date', 'time', 'iso'])),
    href: v.optional(text),
    entity: v.optional(shape({ type: text, id: v.optional(text, 'id') })),
    statusMap: map(tone),
    formatOptions: map(v.unknown()),
  },
  (raw) => ({ variant: raw.variant ?? raw.format }),
);

const filter = shape({
  key: text,
  label: labelOrEmpty,
  type: v.optional(text, 'select'),
  options: list(shape({ value: v.optional(adapt(toWireText, text), ''), label: labelOrEmpty })),
});

const row = adapt(
  (input) => (isDictionary(input) && isDictionary(input.cells) ? { ...input, ...input.cells } : input),
  dictionary,
);

const sort = shape({ column: v.optional(text), direction: wordOr('asc', ['asc', 'desc']) }, (raw) => ({
  column: raw.column ?? raw.key,
}));

const pagination = shape({
  page: v.optional(number, 1),
  perPage: v.optional(number),
  total: v.optional(number),
  lastPage: v.optional(number),
});

export const denseTable = shape(
  {
    columns: list(column),
    rows: list(row),
    pagination: v.optional(pagination),
    sort: v.optional(sort),
    search: v.optional(text),
    filters: v.optional(shape({ available: list(filter), applied: map(adapt(toWireText, text)) }), {}),
    rowHref: v.optional(text),
    rowActions: list(action),
    bulkActions: list(action),
    searchPlaceholder: v.optional(label),
    emptyState: v.optional(emptyDefinition),
    saveViewAction: v.optional(action),
    saveViewActive: flag,
    options: v.optional(
      shape({
        perPage: v.optional(number),
        searchable: v.optional(boolean, true),
        sortColumn: v.optional(text),
        sortDirection: wordOr('asc', ['asc', 'desc']),
      }),
      {},
    ),
  },
  upgrade,
);

/** The keys of the block's `meta` that are the table's own. */
export const tableHints = shape({
  rowKey: v.optional(text, 'id'),
  clientSide: flag,
  searchable: v.optional(boolean, true),
  compact: flag,
});

export type TableData = v.InferOutput<typeof denseTable>;
export type TableHints = v.InferOutput<typeof tableHints>;
export type Column = v.InferOutput<typeof column>;
export type Filter = v.InferOutput<typeof filter>;
export type Sort = v.InferOutput<typeof sort>;

function upgrade({ filters, pagination, rowActions, actions }: Dictionary): Dictionary {
  return {
    filters: Array.isArray(filters) ? { available: filters } : filters,
    pagination: Array.isArray(pagination) ? undefined : pagination,
    rowActions: Array.isArray(actions) ? withOlderActions(rowActions, actions) : rowActions,
  };
}

/** Some hosts send the same action in both lists. */
function withOlderActions(current: unknown, older: unknown[]): unknown[] {
  const kept: unknown[] = Object.values(current ?? []);
  const idOf = (item: unknown): unknown => (isDictionary(item) ? (item.id ?? item.key ?? item) : item);
  return [...kept, ...older.filter((item) => !kept.map(idOf).includes(idOf(item)))];
}

/** A filter's value as it travels in the query. */
function toWireText(value: unknown): string {
  if (Array.isArray(value)) return value.map(toWireText).join(',');
  return toText(typeof value === 'boolean' ? Number(value) : value);
}
