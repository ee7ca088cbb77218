import { gzipSync } from 'node:zlib';
import { contractOf, metric, request } from '../support/contracts.ts';
import { expect, test } from './support/backend.ts';

const KB = 1000;

/** Gzips every script and stylesheet that the page loads. `take()` gives the total since it was last called. */
function weigh(page) {
  let sizes = [];
  page.on('response', (response) => {
    if (!['script', 'stylesheet'].includes(response.request().resourceType())) return;
    // The toaster loads a second after the paint.
    if (response.url().includes('/toaster-')) return;
    sizes.push(response.body().then((body) => gzipSync(body).length));
  });
  return async () => {
    await page.waitForLoadState('networkidle');
    const taken = await Promise.all(sizes);
    sizes = [];
    return taken.reduce((sum, size) => sum + size, 0);
  };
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
  const take = weigh(page);
  const metrics = ['users', 'chart', 'clock', 'star'].map((icon) =>
    metric(icon, 0, { data: { label: icon, value: 1, icon } }),
  );
  const layout = {
    template: 'dashboard',
    regions: { metrics, content: [{ type: 'dense_table', key: 't', data: table }] },
  };
  await open(() => ({ props: { contract: contractOf([], { layout }) } }));
  await expect(page.getByText('Row 24')).toBeVisible();

  const total = await take();
  console.log(`Dashboard: ${(total / KB).toFixed(1)} KB gzip`);
  // React alone is more than the lower bound, so a count that missed files cannot pass.
  expect(total).toBeGreaterThan(60 * KB);
  expect(total).toBeLessThanOrEqual(175 * KB);
});

test('a chart adds at most 40 KB gzip, and only to a page that has one', async ({ page, open }) => {
  const take = weigh(page);
  const chart = {
    type: 'chart',
    key: 'c',
    data: { categories: ['May'], series: [{ name: 'Sales', data: [1] }] },
  };
  await open(() => ({ props: { contract: contractOf([]) } }));
  const without = await take();
  await open(() => ({ props: { contract: contractOf([chart]) } }));
  const added = (await take()) - without;

  console.log(`Chart: ${(added / KB).toFixed(1)} KB gzip`);
  expect(added).toBeGreaterThan(KB);
  expect(added).toBeLessThanOrEqual(40 * KB);
});
