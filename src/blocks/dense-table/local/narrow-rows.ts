export { filterRows } from './filter-rows.ts';
export { createSearch } from './search-rows.ts';
