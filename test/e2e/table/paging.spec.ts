import { contractOf, metric, request } from '../../support/contracts.ts';
import { expect, gate, test } from '../support/backend.ts';
import { button, mountFor } from '../support/school.ts';
import { finished, itemsUpTo, pageOf, served, tableOf } from './support.ts';

const summary = (page) => page.locator('[data-block] [role=status]').last();
const sizeBox = (page) => page.getByLabel('Rows per page');
const pageBox = (page) => page.getByRole('textbox', { name: 'Page number' });
const asked = (requests, name) => requests.filter(({ only }) => only).map(({ query }) => query[name]);
const historyLength = (page) => page.evaluate(() => history.length);
const STORED = 'lodger-table / test stock';

/** Opens `path` as the document's page, or embedded in a page of the host. */
function openAs(open, answer, path, isEmbedded) {
  const ready = '[data-block]';
  if (!isEmbedded) return open(answer, { path, ready });
  const query = Object.fromEntries(new URL(path, 'http://127.0.0.1').searchParams);
  const first = { component: 'Page', url: path, version: '1', ...answer({ method: 'GET', query }) };
  return open(answer, { path: '/dashboard', host: { mount: mountFor('app', first) }, ready });
}

/** Counts each time that the empty state or "no results" is put in the page, however briefly. */
const watchForEmpty = (page) =>
  page.addInitScript(() => {
    window.emptySeen = 0;
    const attach = Object.getOwnPropertyDescriptor(Element.prototype, 'attachShadow').value;
    Element.prototype.attachShadow = function (options) {
      const root = attach.call(this, options);
      new MutationObserver(() => {
        window.emptySeen += Number(/Nothing here|No matching/.test(root.textContent));
      }).observe(root, { childList: true, subtree: true, characterData: true });
      return root;
    };
  });

const remember = (page, stored) =>
  page.addInitScript(
    ([key, value]) => (localStorage[key] ??= value),
    [STORED, JSON.stringify({ version: 1, visible: {}, widths: {}, ...stored })],
  );

for (const isEmbedded of [false, true])
  test.describe(isEmbedded ? 'embedded' : 'a full page', () => {
    test('deleting the last page’s only row shows the page before', async ({ page, open }) => {
      const items = itemsUpTo(21);
      await watchForEmpty(page);
      const actions = {
        rowActions: [request('Delete', '/items/{id}')],
        bulkActions: [request('Move', '/move')],
      };
      const answer = ({ method, query }) =>
        method === 'GET'
          ? pageOf(tableOf({ ...served(items, query), ...actions }))
          : items.pop() && { redirect: '/?page=3' };
      const { requests } = await openAs(open, answer, '/?page=3', isEmbedded);
      const entries = await historyLength(page);
      await page.getByRole('checkbox', { name: 'Select Item 21' }).check();
      await button(page, 'Delete').click();

      await expect(summary(page)).toHaveText('11–20 of 20');
      await expect(page).toHaveURL(isEmbedded ? /\/dashboard$/ : /\?page=2$/);
      await expect(page.getByText('Selected:')).toBeHidden();
      expect(requests.filter(({ query }) => query.page === '2')).toHaveLength(1);
      expect([await historyLength(page), await page.evaluate('emptySeen')]).toEqual([entries, 0]);
    });

    for (const [name, keys] of Object.entries({
      everything: ['page', 'perPage', 'total', 'lastPage'],
      'no lastPage': ['page', 'perPage', 'total'],
      'no total': ['page', 'perPage', 'lastPage'],
      'only the total and the size': ['perPage', 'total'],
    }))
      test(`a stale link leads to the last page, when the server tells ${name}`, async ({ page, open }) => {
        await watchForEmpty(page);
        const answer = ({ query }) => {
          const data = served(itemsUpTo(15), query);
          const pagination = Object.fromEntries(keys.map((key) => [key, data.pagination[key]]));
          return pageOf(tableOf({ ...data, pagination }));
        };
        const { requests } = await openAs(open, answer, '/?tab=a&page=9', isEmbedded);
        await expect(page.getByText('Item 15')).toBeVisible();
        expect(requests.slice(1).map(({ query }) => query)).toEqual([{ tab: 'a', page: '2' }]);
        expect([await historyLength(page), await page.evaluate('emptySeen')]).toEqual([2, 0]);
      });

    test('the remembered size is asked for once, from the same row on', async ({ page, open }) => {
      await remember(page, { perPage: 25 });
      const answer = ({ query }) => pageOf(tableOf(served(itemsUpTo(80), query)));
      const { requests } = await openAs(open, answer, '/?page=4', isEmbedded);
      await expect(summary(page)).toHaveText('26–50 of 80');
      expect([asked(requests, 'per_page'), await historyLength(page)]).toEqual([['25'], 2]);
    });
  });

test('a table that has lost every row shows its empty state on the first page', async ({ page, open }) => {
  await open(({ query }) => pageOf(tableOf(served([], query))), { path: '/?page=3#stock' });
  await expect(page.getByText('Nothing here yet')).toBeVisible();
  await expect(page).toHaveURL(/\?page=1#stock$/);
});

for (const [name, paginationAt, pages] of [
  ['stays on its page', () => ({ page: 9, lastPage: 8 }), ['8']],
  ['always ends a page earlier', (page) => ({ page, lastPage: page - 1 }), ['8', '1']],
  ['has an empty page in the middle', (page) => ({ page, lastPage: 20 }), []],
])
  test(`the asking ends with a server that ${name}`, async ({ page, open }) => {
    const { requests } = await open(
      ({ query }) => pageOf(tableOf({ ...served([], query), pagination: paginationAt(Number(query.page)) })),
      { path: '/?page=9' },
    );
    await expect(page.getByText(/No matching rows|Nothing here/)).toBeVisible();
    expect(asked(requests, 'page')).toEqual(pages);
  });

test('a correction that fails is not sent again', async ({ page, open }) => {
  const { requests } = await open(
    ({ query, only }) => (only ? { status: 500, body: '' } : pageOf(tableOf(served(itemsUpTo(15), query)))),
    { path: '/?page=9' },
  );
  await button(page.getByRole('alertdialog'), 'Close').click();
  await expect(page.getByText('No matching rows')).toBeVisible();
  expect(asked(requests, 'page')).toEqual(['2']);
});

test('two tables past their ends both come back', async ({ page, open }) => {
  await open(
    ({ query }) =>
      pageOf(
        tableOf(served(itemsUpTo(15), query)),
        tableOf(served(itemsUpTo(25), query, { prefix: 'b_' }), { queryPrefix: 'b_' }, 'other'),
      ),
    { path: '/?page=9&b_page=9' },
  );
  await expect(page).toHaveURL(/\?page=2&b_page=3$/);
});

test('a short table does not turn back a longer one that shares its parameters', async ({ page, open }) => {
  const { requests } = await open(
    ({ query }) =>
      pageOf(tableOf(served(itemsUpTo(5), query)), tableOf(served(itemsUpTo(25), query), {}, 'other')),
    { path: '/?page=3' },
  );
  await expect(page.getByText('No matching rows')).toBeVisible();
  expect(requests).toHaveLength(1);
});

const list = ({ query }) => pageOf(tableOf(served(itemsUpTo(80), query)));
const whole = () => pageOf(tableOf({ ...served([], {}), rows: itemsUpTo(80) }, { clientSide: true }));

for (const [mode, answer] of Object.entries({ server: list, browser: whole }))
  test.describe(`a ${mode} table`, () => {
    test('remembers its page size, and lets the address win', async ({ page, open }) => {
      await remember(page, { compact: true });
      const { origin } = await open(answer);
      await sizeBox(page).selectOption('50');
      await expect(summary(page)).toHaveText('1–50 of 80');
      await page.goto(origin);
      await expect(summary(page)).toHaveText('1–50 of 80');

      await page.goto(`${origin}/?per_page=10`);
      await button(page, 'Next page').click();
      await expect(page).toHaveURL(/[?&]page=2/);
      await page.reload();
      await finished(page);
      await expect(summary(page)).toHaveText('11–20 of 80');
      expect(JSON.parse(await page.evaluate((key) => localStorage[key], STORED))).toMatchObject({
        compact: true,
        perPage: 50,
      });
    });

    test('ignores a stored size that is none', async ({ page, open }) => {
      await remember(page, { perPage: -5, compact: true });
      await open(answer);
      await expect(sizeBox(page)).toHaveValue('10');
      await expect(page.locator('[data-compact]')).toBeVisible();
    });

    test('goes to a typed page, in any digits, or to the nearest', async ({ page, open }) => {
      await open(answer);
      await expect(pageBox(page)).toHaveAccessibleDescription('of 8');
      for (const [typed, shown] of [
        ['٣', 3],
        ['1,000', 8],
        ['0', 1],
        [' ５ ', 5],
        ['-2', 1],
        ['9'.repeat(400), 8],
      ]) {
        await pageBox(page).fill(typed);
        await page.keyboard.press('Enter');
        await expect(summary(page)).toHaveText(`${shown * 10 - 9}–${shown * 10} of 80`);
        await expect(pageBox(page)).toHaveValue(String(shown));
        await expect(pageBox(page)).toBeFocused();
      }
      await pageBox(page).fill('2');
      await page.keyboard.press('Tab');
      await expect(summary(page)).toHaveText('11–20 of 80');
    });
  });

test('the page box refuses what is no page, and Escape takes it back', async ({ page, open }) => {
  const { requests } = await open(list);
  await pageBox(page).fill('2.5');
  await page.keyboard.press('Enter');
  await expect(pageBox(page)).toHaveJSProperty('validationMessage', 'Enter a number from 1 to 8.');
  await pageBox(page).fill('4');
  await page.keyboard.press('Escape');
  await expect(pageBox(page)).toHaveValue('1');
  await page.keyboard.press('Tab');
  await expect(button(page, 'Next page')).toBeFocused();
  expect(requests).toHaveLength(1);
});

for (const [name, answer] of Object.entries({
  caps: ({ query }) => pageOf(tableOf(served(itemsUpTo(80), query, { most: 20 }))),
  'ignores, and drops from the address,': () => ({ ...list({ query: {} }), url: '/' }),
}))
  test(`a server that ${name} the remembered size is asked once`, async ({ page, open }) => {
    await remember(page, { perPage: 50 });
    const { requests } = await open(answer);
    await expect.poll(() => asked(requests, 'per_page')).toEqual(['50']);
    await expect(page.getByRole('table')).toHaveAttribute('aria-busy', 'false');
    await button(page, 'Name').click();
    await expect.poll(() => asked(requests, 'sort')).toEqual([undefined, 'name']);
  });

test('Back undoes the choice of a size', async ({ page, open }) => {
  const { requests } = await open(list);
  await sizeBox(page).selectOption('50');
  await expect(page).toHaveURL(/per_page=50/);
  await page.goBack();
  await expect(sizeBox(page)).toHaveValue('10');
  await button(page, 'Next page').click();
  await expect(summary(page)).toHaveText('11–20 of 80');
  expect(asked(requests, 'per_page')).toEqual(['50', '10']);
});

test('asking for the remembered size loses no deferred block', async ({ page, open }) => {
  await remember(page, { perPage: 25 });
  const resized = gate();
  await open(async ({ query, only }) => {
    if (query.per_page) resized.release();
    if (only?.includes('late')) await resized.released;
    const blocks = [metric('m', 0, { meta: { lazyProp: 'late' } }), tableOf(served(itemsUpTo(80), query))];
    const late = only && { label: 'Late figure', value: 7 };
    return {
      props: { contract: contractOf(blocks), late },
      ...(!only && { deferredProps: { all: ['late'] } }),
    };
  });
  await expect(page.getByText('Late figure')).toBeVisible();
  await expect(summary(page)).toHaveText('1–25 of 80');
});
