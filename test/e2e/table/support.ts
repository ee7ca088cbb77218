import { contractOf } from '../../support/contracts.ts';

export const tableOf = (data, meta, key = 'stock') => ({ type: 'dense_table', key, data, meta });
export const pageOf = (...blocks) => ({ props: { contract: contractOf(blocks) } });
export const itemsUpTo = (count) =>
  Array.from({ length: count }, (_, index) => ({ id: index + 1, name: `Item ${index + 1}`, price: '19.99' }));

/** Resolves once what loads after the first paint is there. */
export const finished = (page) => page.locator('[role=separator]').first().waitFor({ state: 'attached' });

/** The data of a server's table. `items` is read at each request. */
export function served(items, query, { prefix = '', most = Infinity } = {}) {
  const page = Number(query[`${prefix}page`]) || 1;
  const perPage = Math.min(Number(query[`${prefix}per_page`]) || 10, most);
  return {
    columns: [{ key: 'name', label: 'Name', sortable: true }],
    rows: items.slice((page - 1) * perPage, page * perPage),
    pagination: { page, perPage, total: items.length, lastPage: Math.ceil(items.length / perPage) },
  };
}
