// A script written against 0.1.0's `window.lodger`, with today's standalone build.
import { readFileSync } from 'node:fs';
import { expect, json, posts, test } from '../e2e/support/backend.ts';
import { heading } from '../e2e/support/site.ts';
import { button, toasts } from '../hosts/page.ts';
import { contractOf, field } from '../support/contracts.ts';
import { frozen } from './frozen.ts';

const columns = [{ key: 'title', label: 'Title', variant: 'shout' }];
const content = [
  { type: 'dense_table', key: 'books', data: { columns, rows: [{ id: 1, title: 'Emma' }] } },
  { type: 'form_panel', key: 'mark', data: { action: '/mark', schema: [field('mark', 'upper')] } },
];

function backend({ method, path }) {
  if (path === '/count') return json({ books: 12 });
  if (method === 'POST') return { redirect: '/' };
  const contract = contractOf([], {
    shell: 'hall',
    page: { title: path },
    layout: { template: 'aisle', regions: { content } },
  });
  return {
    props: { contract, auth: { id: 7, name: 'Ada', capabilities: ['lend'] }, scope: { campus: 'North' } },
  };
}

const options = { host: { head: `<script>${readFileSync(frozen('script.js'), 'utf8')}</script>` } };

test('a released script draws with every part that it is handed', async ({ page, open, consoleOutput }) => {
  await open(backend, options);
  await heading(page, 'Hall of /');
  await expect(page.getByRole('list', { name: 'Facts' }).getByRole('listitem')).toHaveText([
    'A 13 true info 3',
    'Ada North North false standalone',
    'Hello, Ada',
    'Shelf A',
    'Kept by Grace',
    'Many books',
    'Calm',
    'A shelf',
    '1,234',
    '$2.00',
    '2026',
    'lends, never buys',
  ]);
  await expect(page.getByRole('region', { name: 'Aisle' })).toContainText(/New shelf.*Emma!/s);
  await expect(page.locator('[data-icon=shelf]')).toBeAttached();
  await expect(page.locator('output')).toHaveCSS('letter-spacing', '2px');
  await page.evaluate('pushLateScript()');
  await expect(page.locator('[data-block=late]')).toHaveText('Better late');
  await button(page, 'About').click();
  await expect(page.getByRole('dialog', { name: 'About shelves' })).toContainText('Oak');
  expect(consoleOutput).toEqual([]);
});

test('a released script sends requests and follows links', async ({ page, open }) => {
  const { requests } = await open(backend, options);
  for (const name of ['Tidy', 'Keep']) {
    await button(page, 'Count').click();
    await expect(page.locator('output')).toHaveText('{"books":12}');
    await button(page, name).click();
    await expect(page.locator('output')).toHaveText('"done"');
  }
  await button(page, 'Measure').click();
  await expect(toasts(page)).toHaveText(['Letters: 4']);
  await button(page, 'Lend').click();
  await expect
    .poll(() => posts(requests))
    .toMatchObject([
      { path: '/count', body: { shelf: 'A' } },
      { path: '/tidy', body: { by: 'author' } },
      { path: '/count' },
      { path: '/keep', body: { books: 12, revision: 'r1' } },
      { path: '/shelves/5/lend' },
    ]);
  await page.getByRole('link', { name: 'Next shelf' }).click();
  await heading(page, 'Hall of /next');

  await page.getByRole('textbox', { name: 'mark' }).fill('pr');
  await button(page, 'Save').click();
  await expect.poll(() => posts(requests).at(-1)).toMatchObject({ path: '/mark', body: { mark: 'PR' } });
});
