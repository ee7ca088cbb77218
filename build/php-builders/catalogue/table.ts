import { denseTable } from '../../../src/blocks/dense-table/reader.ts';
import type { FILTER_TYPES } from '../../../src/check/names.ts';
import { shape } from '../../../src/contract/schema.ts';
import { FIELD_COMPONENTS, FIELD_TYPES } from '../../../src/fields/names.ts';
import { inside } from '../shapes.ts';
import { FIXED, oneOf, without, type Spec } from '../spec.ts';
import { block } from './common.ts';

const filter = inside(denseTable, 'filters.available');

const FILTERS: Record<(typeof FILTER_TYPES)[number], [method: string, about: string, ...more: string[]]> = {
  select: ['select', 'One of the options, which are labels by value.', 'options'],
  multiselect: ['multiselect', 'Any of the options, which are labels by value.', 'options'],
  boolean: ['boolean', 'Yes or no, as `1` or `0`.'],
  text: ['text', 'A text that the field contains.'],
  date: ['date', 'A day, as `YYYY-MM-DD`.'],
  date_range: ['dateRange', 'Two days, either of which may be empty.'],
  number_range: ['numberRange', 'Two numbers, either of which may be empty.'],
};

export const TABLE: Spec[] = [
  {
    ...block(
      'dense_table',
      'A table, with search, filters, sort, pages and actions.',
      {
        columns: 'The columns.',
        rows: 'The rows, each with a value for each column’s key.',
        totals: 'The totals row, by column key.',
        pagination: 'Which page of how many rows this is. `TableQuery::data()` gives it too.',
        sort: 'Adds a column to the order that the rows are in.',
        search: 'The text that the rows were searched for.',
        filters: without('Its keys have methods'),
        options: without('Its keys have methods'),
        rowHref: 'Where a click on a row leads. `{field}` is filled from the row.',
        rowActions: 'Buttons at the end of each row.',
        bulkActions: 'Actions on the selected rows, which get `ids`.',
        editAction: 'Where an edited cell is sent.',
        searchPlaceholder: 'The text in the empty search box.',
        emptyState: 'What shows when there are no rows, and no search or filter applies.',
        saveViewAction: 'A button in the toolbar that saves the view.',
        saveViewActive: 'Marks the view as saved.',
      },
      {
        meta: {
          rowKey: without('Every block has it'),
          clientSide: 'Searches, filters, sorts and pages in the browser.',
          searchable: 'Whether there is a search box, as there is by default.',
          selectable: 'Gives rows checkboxes, even without bulk actions.',
          compact: 'Makes the rows lower.',
          unpaged: 'Shows all rows of a browser table at once.',
          queryPrefix: 'Goes before the table’s query parameters, on a page with several tables.',
          multiSort: 'Lets the reader ask the server to sort by several columns.',
          selectAll: 'Offers to select the rows of every page. Read them with `TableQuery::selection()`.',
          menu: 'Whether there is a menu for columns, density and export, as there is by default.',
          export: 'Whether the menu offers an export, as it does by default.',
        },
        more: [
          {
            at: 'data.filters',
            reader: inside(denseTable, 'filters'),
            options: {
              available: { about: 'The filters on offer.', method: 'filters' },
              applied: { about: 'The value of each filter that applies, by key.', method: 'appliedFilters' },
            },
          },
          {
            at: 'data.options',
            reader: inside(denseTable, 'options'),
            options: {
              perPage: 'The rows on each page of a browser table. The default is 10.',
              searchable: without('`meta` has it'),
              selectable: without('`meta` has it'),
              sortColumn: without('`sort` says the same'),
              sortDirection: without('`sort` says the same'),
            },
          },
        ],
      },
    ),
    name: 'Blocks/Table',
    entry: 'Block::table',
  },
  {
    name: 'Column',
    about: 'A column of a table.',
    factories: [
      {
        name: 'make',
        about: 'Starts a column that shows this field of each row.',
        params: ['key', 'label?'],
      },
    ],
    sources: [
      {
        reader: inside(denseTable, 'columns'),
        options: {
          key: 'The field that it shows.',
          label: 'The heading.',
          variant: {
            about: 'How a value shows. The default is `text`.',
            reader: oneOf(FIELD_TYPES),
            custom: 'A cell or a field type that the app registers.',
          },
          sortable: 'Lets the reader sort by it.',
          visible: 'Whether it shows at first, as it does by default.',
          hideable: 'Whether the reader may hide it, as they may by default.',
          editable: {
            about: 'Lets the reader edit its cells, which go to the table’s `editAction`.',
            readers: { component: oneOf(FIELD_COMPONENTS) },
          },
          align: 'The side that its cells keep to.',
          minWidth: 'Its least width in px.',
          maxWidth: 'Its greatest width in px.',
          timestampFormat: 'How a time shows.',
          href: 'The address of a link. `{field}` is filled from the row.',
          entity: 'Links through the page’s `entities`. `$id` names the row’s field.',
          total: 'What the totals row works out.',
          statusMap: 'The colour of each status.',
          formatOptions: 'Settings for the cell, such as `currency` and `decimals`.',
        },
      },
      {
        reader: shape({ options: inside(filter, 'options') }),
        options: {
          options: 'The labels of a `select`, `multiselect`, `status` or `badge` column, by value.',
        },
      },
    ],
  },
  {
    name: 'Filter',
    about: 'A filter of a table, for `Block::table()` and for `TableQuery`.',
    factories: Object.entries(FILTERS).map(([type, [name, about, ...more]]) => ({
      name,
      about,
      params: ['key', 'label', ...more],
      fixed: { type },
    })),
    sources: [
      {
        reader: filter,
        options: {
          key: 'The field that it tests, and its name in the address.',
          label: 'Its name for the reader.',
          type: FIXED,
          placeholder: 'What shows while it is empty.',
          default: 'The value that applies at first.',
          options: 'The labels to choose from, by value.',
        },
      },
    ],
  },
];
