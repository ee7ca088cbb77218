import type { Page } from '@playwright/test';
import { buildContestants, gzipSize, serveEach } from '../support/apps.ts';
import { inputToPaint, repeatPaint } from '../support/browser.ts';
import { compare } from '../support/compare.ts';
import { dashboard, ready } from '../support/dashboard.ts';
import { median, printRatios, printSamples, printTarget, ratio } from '../support/report.ts';

const LOADED = `performance.getEntriesByType('resource').filter(({ startTime }) => startTime < paint).map(({ name }) => name)`;
const firstRow = `root().querySelector('tbody tr:not([aria-hidden])')`;

/** How each table is sorted by its first column, and searched. */
const CONTROLS: Record<string, { sort: (page: Page) => Promise<() => Promise<void>>; search: string }> = {
  Lodger: { sort: async (page) => () => page.locator('th button').first().click(), search: '[type=search]' },
  'react-admin': {
    sort: async (page) => () => page.locator('th [role=button]').first().click(),
    search: '[name=q]',
  },
  DataViews: {
    async sort(page) {
      await page.locator('th button').first().click();
      return () => page.locator('[role=menuitemradio]').first().click();
    },
    search: '[type=search]',
  },
};

export async function run(): Promise<void> {
  const folders = buildContestants();
  const few = await compare(
    await serveEach(folders, dashboard(25)),
    { rounds: 15, ready },
    async (page, paint, name) => ({
      'paint, ms': paint,
      'JS and CSS, KB gzip': gzipSize(
        folders[name] ?? '',
        await page.evaluate<string[]>(`{ const paint = ${paint}; ${LOADED} }`),
      ),
      'repeat paint, ms': await repeatPaint(page),
    }),
  );
  printSamples('Four metrics and 25 rows', few);
  printRatios(few, 'paint, ms', 'repeat paint, ms');
  printTarget('JS and CSS before the first paint, KB', median(few.Lodger?.['JS and CSS, KB gzip']), {
    most: 175,
  });
  printTarget('Paint of 25 rows ÷ plain', ratio(few, 'Lodger', 'paint, ms'), { most: 1.6 });

  const many = await compare(
    await serveEach(folders, dashboard(10_000)),
    { rounds: 3, ready },
    async (page, paint, name) => ({
      'paint, ms': paint,
      ...(await interact(page, name)),
    }),
  );
  printSamples('10,000 rows, all on one page', many);
  printRatios(many, 'paint, ms');
  printTarget('Paint of 10,000 rows ÷ plain', ratio(many, 'Lodger', 'paint, ms'), { most: 0.25 });
  for (const what of ['select, ms', 'sort, ms', 'search, ms'])
    printTarget(
      `${what} ÷ the better peer`,
      Math.max(...['DataViews', 'react-admin'].map((peer) => ratio(many, 'Lodger', what, peer))),
      { most: 1 },
    );
}

export async function interact(page: Page, name = 'Lodger'): Promise<Record<string, number>> {
  const controls = CONTROLS[name];
  if (!controls) return {};
  await page.waitForLoadState('networkidle');
  const select = await inputToPaint(
    page,
    () => page.locator('tbody input').first().click(),
    `root().querySelector('tbody input:checked')`,
  );
  const sortBy = await controls.sort(page);
  await page.evaluate(`window.before = ${firstRow}.textContent + ${firstRow}.nextElementSibling.textContent`);
  const sort = await inputToPaint(
    page,
    sortBy,
    `${firstRow} && ${firstRow}.textContent + ${firstRow}.nextElementSibling?.textContent !== before`,
  );
  await page.locator(controls.search).focus();
  const type = (): Promise<void> =>
    page.keyboard.insertText('person4321@').then(() => page.keyboard.press('Enter'));
  const search = await inputToPaint(page, type, `${firstRow}?.textContent.includes('person4321@')`);
  return { 'select, ms': select, 'sort, ms': sort, 'search, ms': search };
}
