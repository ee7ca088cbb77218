import * as v from 'valibot';
import { action } from '../../contract/action.ts';
import { condition } from '../../contract/condition.ts';
import { label, labelOrEmpty } from '../../contract/label.ts';
import { optionList } from '../../contract/options.ts';
import {
  adapt,
  boolean,
  dictionary,
  flag,
  list,
  map,
  number,
  openShape,
  shape,
  text,
  word,
  wordOr,
} from '../../contract/schema.ts';
import { tone } from '../../contract/tone.ts';
import { isDictionary, toWireText, type Dictionary } from '../../lib/values.ts';
import { emptyDefinition } from '../shared/empty-reader.ts';

/** Lodger's own addition: `true`, or a form field's `component` and `props`. */
const editable = adapt(
  (input) => (input === true ? {} : input),
  shape({
    component: v.optional(text),
    props: v.optional(dictionary),
    /** The row's field that is edited, if it is not the column's. */
    field: v.optional(text),
    when: v.optional(condition),
  }),
);

const column = openShape(
  {
    key: text,
    label: labelOrEmpty,
    variant: v.optional(text, 'text'),
    sortable: flag,
    visible: v.optional(boolean, true),
    hideable: v.optional(boolean, true),
    editable: v.optional(editable),
    align: v.optional(word(['start', 'center', 'end'], { left: 'start', right: 'end' })),
    minWidth: v.optional(number),
    maxWidth: v.optional(number),
    timestampFormat: v.optional(word(['relative', 'datetime', 'date', 'time', 'iso'])),
    href: v.optional(text),
    entity: v.optional(shape({ type: text, id: v.optional(text, 'id') })),
    /** Lodger's own addition: what the totals row works out. */
    total: v.optional(word(['sum', 'average', 'min', 'max'])),
    statusMap: map(tone),
    formatOptions: map(v.unknown()),
  },
  (raw) => ({ variant: raw.variant ?? raw.format, editable: raw.editable || undefined }),
);

const filter = shape({
  key: text,
  label: labelOrEmpty,
  type: v.optional(text, 'select'),
  placeholder: labelOrEmpty,
  default: v.optional(adapt(toWireText, text)),
  options: optionList(shape({ value: v.optional(adapt(toWireText, text), ''), label: labelOrEmpty })),
});

const row = adapt(
  (input) => (isDictionary(input) && isDictionary(input.cells) ? { ...input, ...input.cells } : input),
  dictionary,
);

const rowList = list(row).wrapped;
const cleanRows = v.custom<Dictionary[]>(() => true);

/** Rows that need no mending are passed on as they came, since reading 100,000 one by one is slow. */
const rows = v.lazy((input) => (Array.isArray(input) && input.every(isCleanRow) ? cleanRows : rowList));

const sortLevel = shape(
  { column: v.optional(text, ''), direction: wordOr('asc', ['asc', 'desc']) },
  (raw) => ({
    column: raw.column ?? raw.key,
  }),
);

/** One column, or a list of them. */
const sort = v.pipe(
  adapt((input) => [input].flat(), v.array(sortLevel)),
  v.transform((levels) => levels.filter((level) => level.column !== '')),
);

const pagination = shape({
  page: v.optional(number, 1),
  perPage: v.optional(number),
  total: v.optional(number),
  lastPage: v.optional(number),
  /** Lodger's own addition: the server stopped counting at `total`. */
  hasMore: flag,
});

export const denseTable = shape(
  {
    columns: list(column),
    rows: v.optional(rows, () => []),
    /** Lodger's own addition: the totals row, by column key. */
    totals: map(v.unknown()),
    pagination: v.optional(pagination),
    sort: v.optional(sort),
    search: v.optional(text),
    filters: v.optional(shape({ available: list(filter), applied: map(adapt(toWireText, text)) }), {}),
    rowHref: v.optional(text),
    rowActions: list(action),
    bulkActions: list(action),
    /** Lodger's own addition: where an edited cell is sent. */
    editAction: v.optional(action),
    searchPlaceholder: v.optional(label),
    emptyState: v.optional(emptyDefinition),
    saveViewAction: v.optional(action),
    saveViewActive: flag,
    options: v.optional(
      shape({
        perPage: v.optional(number),
        searchable: v.optional(boolean, true),
        selectable: flag,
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
  selectable: flag,
  compact: flag,
  // The rest are Lodger's own additions.
  unpaged: flag,
  queryPrefix: v.optional(text),
  multiSort: flag,
  selectAll: flag,
  menu: v.optional(boolean, true),
  export: v.optional(boolean, true),
});

export type TableData = v.InferOutput<typeof denseTable>;
export type TableHints = v.InferOutput<typeof tableHints>;
export type Column = v.InferOutput<typeof column>;
export type Filter = v.InferOutput<typeof filter>;
export type Sort = v.InferOutput<typeof sortLevel>;

function isCleanRow(input: unknown): boolean {
  return isDictionary(input) && !isDictionary(input.cells);
}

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
