import { expect, test, violationsOn } from '../support/backend.ts';
import { mountFor } from '../support/school.ts';
import { finished, itemsUpTo, pageOf, served, tableOf } from './support.ts';

const WORD = 'W'.repeat(300);
const threeColumns = (column, value, more) =>
  tableOf({
    columns: [
      { key: 'name', label: 'Name' },
      { key: 'long', label: 'Long', ...column },
      { key: 'last', label: 'Last' },
    ],
    rows: [{ id: 1, name: 'Ada', long: value, last: 'End' }],
    ...more,
  });

/** The text that reaches past its cell or the window, whether or not something hides it there. */
const spills = (page) =>
  page.locator('td, th').evaluateAll((cells) =>
    cells.flatMap((cell) => {
      const { left, right, width } = cell.getBoundingClientRect();
      const texts = document.createTreeWalker(cell, NodeFilter.SHOW_TEXT);
      const range = document.createRange();
      // Cards hide some headings, and scroll the others.
      const edge = cell.matches('th') && innerWidth < 448 ? right : Math.min(right, innerWidth);
      while (width > 1 && texts.nextNode()) {
        range.selectNodeContents(texts.currentNode);
        const box = range.getBoundingClientRect();
        if (box.left < left - 1 || box.right > edge + 1) return cell.closest('[data-block]').dataset.block;
      }
      return [];
    }),
  );

const LONG = {
  text: threeColumns({}, WORD),
  opener: threeColumns({}, WORD, { rows: [{ id: 1, long: WORD, last: 'End' }], rowHref: '/{id}' }),
  editable: threeColumns({ editable: true }, WORD, { editAction: { endpoint: '/{id}' } }),
  link: threeColumns({ variant: 'link', href: '/a' }, WORD),
  html: threeColumns({ variant: 'html' }, `<p><b>${WORD}</b></p>`),
  annotated: threeColumns({ variant: 'annotated' }, { text: WORD, sublabel: WORD, badge: { label: 'A' } }),
  progress: threeColumns({ variant: 'progress' }, { value: 5, label: WORD }),
  tag_chips: threeColumns({ variant: 'tag_chips' }, [{ label: WORD, href: '/a' }, WORD]),
  both: threeColumns({ label: WORD.slice(50) }, WORD, {
    bulkActions: [{ id: 'a', label: 'Move', endpoint: '/' }],
  }),
  heading: threeColumns({ label: WORD.slice(50) }, 'a'),
  sortable: threeColumns({ label: WORD.slice(50), sortable: true }, 'a'),
  sentence: threeColumns({ label: 'Term '.repeat(50), sortable: true }, 'a'),
  ...Object.fromEntries(
    ['status', 'badge', 'rich_status', 'number', 'currency', 'date', 'sparkline', 'unknown'].map(
      (variant) => [variant, threeColumns({ variant }, WORD)],
    ),
  ),
};

for (const width of [1440, 360])
  test(`a very long word or heading wraps, in every kind of cell, at ${width} px`, async ({ page, open }) => {
    await page.setViewportSize({ width, height: 900 });
    await open(() => pageOf(...Object.entries(LONG).map(([key, block]) => ({ ...block, key }))));
    await finished(page);
    await page.locator('td b').waitFor();
    await page.getByRole('button', { name: 'Edit Long' }).waitFor();
    expect(await spills(page)).toEqual([]);
    await expect(page.locator('[data-scrolls]')).toHaveCount(0);
  });

test('a table that scrolls sideways keeps short text on one line, and shades the edge that hides more', async ({
  page,
  open,
}) => {
  const columns = Array.from({ length: 20 }, (_, index) => ({
    key: 'state',
    label: `State of ${index}`,
    variant: 'status',
  }));
  await open(() => pageOf(tableOf({ columns, rows: [{ id: 1, state: 'In good order' }] })));
  await finished(page);
  const scroller = page.locator('[data-scrolls]');
  const { x, y, width, height } = await scroller.boundingBox();
  expect(height).toBeLessThan(80);

  // Strips of the row's padding, where only the background shows.
  const strip = (left) => page.screenshot({ clip: { x: left, y: y + 39, width: 4, height: 3 } });
  const shaded = async () => {
    const plain = await strip(x + width / 2);
    return [!plain.equals(await strip(x + 1)), !plain.equals(await strip(x + width - 5))];
  };
  expect(await shaded()).toEqual([false, true]);
  await scroller.evaluate((element) => element.scrollTo(9999, 0));
  expect(await shaded()).toEqual([true, false]);
});

test('the pager of a 300 px widget takes two lines, with its buttons on one', async ({ page, open }) => {
  const first = {
    component: 'Page',
    url: '/',
    version: '1',
    ...pageOf(tableOf(served(itemsUpTo(1200), {}))),
  };
  const mount = mountFor('app', first, 'data-embedded style="width: 300px"');
  await open(() => ({ props: {} }), { host: { mount }, ready: '[data-block]' });
  const [count, size, start, end] = await Promise.all(
    [
      page.getByText('1–10 of 1,200'),
      ...['Rows per page', 'First page', 'Last page'].map((name) => page.getByLabel(name)),
    ].map((part) => part.boundingBox()),
  );
  expect(count.y + count.height / 2).toBeCloseTo(size.y + size.height / 2, 0);
  expect(start.y).toBeGreaterThan(size.y + size.height);
  expect([end.y, start.x > 0, end.x + end.width < 300]).toEqual([start.y, true, true]);
  expect(await violationsOn(page)).toEqual([]);
});

const rows = [{ id: 4, name: 'Ada', note: 'Away', href: '/pupils/4' }];
const columns = ['name', 'note'].map((key) => ({ key, label: key }));

for (const [name, block] of Object.entries({
  row: tableOf({ columns, rows: [{ ...rows[0], href: undefined }], rowHref: '/pupils/{id}' }),
  card: { type: 'card_grid', key: 'cards', data: { columns, rows } },
  'list item': {
    type: 'link_list',
    key: 'links',
    data: { items: [{ label: 'Ada', description: 'Away', href: '/pupils/4' }] },
  },
}))
  test(`a middle click on a ${name}, away from its name, opens one new tab`, async ({
    page,
    context,
    open,
  }) => {
    const { requests, origin } = await open(() => pageOf(block));
    const { x, y } = await page.getByText('Away').boundingBox();
    const opened = context.waitForEvent('page');
    await page.mouse.click(x + 5, y + 5, { button: 'middle' });
    await opened;
    await expect
      .poll(() => requests.slice(1))
      .toMatchObject([{ path: '/pupils/4', headers: { 'sec-fetch-dest': 'document' } }]);
    expect(page.url()).toBe(`${origin}/`);
  });

test('the rows stay when the code that follows the first paint does not load', async ({ page, open }) => {
  await page.route('**/later-parts-*.js', (route) => route.abort());
  await open(() => pageOf(tableOf(served(itemsUpTo(30), {}))));
  await expect(page.getByRole('button', { name: 'Reload' })).toHaveCount(1);
  await expect(page.getByText('Item 10')).toBeVisible();
});
