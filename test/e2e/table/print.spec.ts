import { contractOf } from '../../support/contracts.ts';
import { expect, test } from '../support/backend.ts';
import { finished, itemsUpTo, pageOf, tableOf } from './support.ts';

/** A4, in points. */
const PAPER_WIDTH = 596;

/** Each cell is a link, since a PDF lists those as plain text, with their places on the paper. */
function linkTable(rowCount, columnCount) {
  const keys = Array.from({ length: columnCount }, (_, index) => `c${index}`);
  const cells = Object.fromEntries(keys.map((key) => [key, 'Photosynthesis lab']));
  return {
    columns: keys.map((key) => ({ key, label: key, variant: 'link', href: `/cell/{id}/${key}` })),
    rows: itemsUpTo(rowCount).map(({ id }) => ({ id, ...cells })),
  };
}

async function printedCells(page) {
  const pdf = (await page.pdf({ format: 'A4' })).toString('latin1');
  const links = [...pdf.matchAll(/\/Rect \[([^\]]+)\][^>]*?\/URI \([^)]*\/cell\/([^)]+)\)/g)];
  return links.map(([, rect, cell]) => {
    const [left, bottom, right, top] = rect.split(' ').map(Number);
    return { cell, left, right, height: top - bottom };
  });
}

for (const [name, rows, columns, dir] of [
  ['500 rows', 500, 2],
  ['a table that fits the window and not the paper', 30, 8],
  ['a table that scrolls sideways', 60, 10],
  ['such a table from right to left', 60, 10, 'rtl'],
  ['250 rows that scroll sideways', 250, 10],
  ['30 columns', 20, 30],
])
  test(`every cell of ${name} prints, whole and large enough to read`, async ({ page, open }) => {
    await open(() => pageOf(tableOf(linkTable(rows, columns))), { host: { html: dir && `dir="${dir}"` } });
    await finished(page);
    const cells = await printedCells(page);
    expect(new Set(cells.map(({ cell }) => cell)).size).toBe(rows * columns);
    expect(Math.min(...cells.map(({ left }) => left))).toBeGreaterThan(0);
    expect(Math.max(...cells.map(({ right }) => right))).toBeLessThan(PAPER_WIDTH);
    expect(Math.min(...cells.map(({ height }) => height))).toBeGreaterThan(5);
  });

test('every row prints from an overlay', async ({ page, open }) => {
  const blocks = [tableOf(linkTable(300, 1))];
  await open(() => ({ props: { contract: contractOf(blocks), overlay: true } }));
  await finished(page);
  await expect(page.getByRole('dialog')).toBeVisible();
  expect(await printedCells(page)).toHaveLength(300);
});

test('after printing, a long table is drawn, scrolled and focused as it was', async ({ page, open }) => {
  await open(() => pageOf(tableOf(linkTable(500, 12))));
  await finished(page);
  await page.locator('[data-gap]').waitFor({ state: 'attached' });
  const scroller = page.locator('.lodger-table');
  await scroller.evaluate((element) => element.scrollTo(120, 9000));
  const link = page.locator('a[href="/cell/250/c3"]');
  await link.focus();
  const place = await link.boundingBox();

  await page.pdf();
  await expect(link).toBeFocused();
  await expect.poll(() => link.boundingBox()).toEqual(place);
  expect(await page.locator('tbody tr').count()).toBeLessThan(60);
});

test('the totals print once, after the last row', async ({ page, open }) => {
  const data = linkTable(300, 1);
  data.columns.push({ key: 'n', label: 'N', variant: 'link', href: '/cell/n/{n}', total: 'sum' });
  data.rows.forEach((row) => (row.n = 1));
  await open(() => pageOf(tableOf(data)));
  await finished(page);
  await page.locator('tfoot').waitFor();
  const cells = (await printedCells(page)).map(({ cell }) => cell);
  expect(cells.indexOf('n/300')).toBe(600);
  expect(cells).toHaveLength(601);
});
