import { defineMessages } from 'lodger/i18n';

export const table = defineMessages({
  'table.actions': 'Actions',
  'table.filter_all': '{name}: all',
  'table.filter_value': '{name}: {value}',
  'table.label': 'Table',
  'table.menu': 'Table options',
  'table.open_row': 'Open',
  'table.picture': 'Picture',
  'table.range': '{from}–{to} of {total}',
  'table.range_more': '{from}–{to} of more than {total}',
  'table.resize': 'Width of {name}',
  'table.search': 'Search',
  'table.select_page': 'Select all rows shown',
  'table.select_row': 'Select {name}',
  'table.selected': 'Selected: {count}',
  'table.sort_also': 'Hold Shift to sort by this as well',
  'table.total': 'Rows: {total}',
  'table.total_more': 'Rows: more than {total}',
});
