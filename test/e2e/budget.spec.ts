import { gzipSync } from 'node:zlib';
import { contractOf, metric, request } from '../support/contracts.ts';
import { expect, test } from './support/backend.ts';

const KB = 1000;

/** The gzip size of every script and stylesheet that was asked for before `selector` was drawn. */
async function weigh(page, open, contract, selector) {
  await page.addInitScript((wanted) => {
    window.loaded = new Promise(function look(resolve) {
      if (document.getElementById('app')?.shadowRoot?.querySelector(wanted)) resolve(performance.now());
      else requestAnimationFrame(() => look(resolve));
    });
  }, selector);
  await open(() => ({ props: { contract } }));
  await page.waitForLoadState('networkidle');
  const urls = await page.evaluate(async () => {
    const drawnAt = await window.loaded;
    return performance
      .getEntriesByType('resource')
      .flatMap(({ name, startTime }) => (startTime <= drawnAt ? name : []));
  });
  const sizes = urls.map(async (url) => gzipSync(await (await page.request.get(url)).body()).length);
  return (await Promise.all(sizes)).reduce((sum, size) => sum + size, 0);
}

const table = {
  columns: [
    { key: 'name', label: 'Name', sortable: true },
    { key: 'status', label: 'Status', variant: 'status' },
    { key: 'seen', label: 'Seen', variant: 'timestamp' },
    { key: 'mail', label: 'Mail', variant: 'link', href: 'mailto:{mail}' },
  ],
  rows: Array.from({ length: 25 }, (_, id) => ({
    id,
    name: `Row ${id}`,
    status: 'active',
    seen: 1e9,
    mail: 'a@example.org',
  })),
  pagination: { page: 1, perPage: 25, total: 90, lastPage: 4 },
  filters: {
    available: [
      { key: 'status', label: 'Status', type: 'select', options: [{ value: 'active', label: 'Active' }] },
    ],
  },
  rowActions: [request('Delete', '/rows/{id}', { icon: 'trash' })],
  bulkActions: [request('Archive', '/archive')],
};

test('four metrics and a 25-row table load at most 175 KB gzip', async ({ page, open }) => {
  const metrics = ['users', 'chart', 'clock', 'star'].map((icon) =>
    metric(icon, 0, { data: { label: icon, value: 1, icon } }),
  );
  const layout = {
    template: 'dashboard',
    regions: { metrics, content: [{ type: 'dense_table', key: 't', data: table }] },
  };
  const total = await weigh(page, open, contractOf([], { layout }), 'tbody td');
  console.log(`Dashboard: ${(total / KB).toFixed(1)} KB gzip`);
  // React alone is more than the lower bound, so a count that missed files cannot pass.
  expect(total).toBeGreaterThan(60 * KB);
  expect(total).toBeLessThanOrEqual(175 * KB);
});

test('a chart adds at most 40 KB gzip, and only to a page that has one', async ({ page, open }) => {
  const chart = {
    type: 'chart',
    key: 'c',
    data: { categories: ['May'], series: [{ name: 'Sales', data: [1] }] },
  };
  const without = await weigh(page, open, contractOf([]), 'h1');
  const added = (await weigh(page, open, contractOf([chart]), 'h1')) - without;
  console.log(`Chart: ${(added / KB).toFixed(1)} KB gzip`);
  expect(added).toBeGreaterThan(KB);
  expect(added).toBeLessThanOrEqual(40 * KB);
});
