import type { Page } from '@playwright/test';
import { buildApp, LODGER, serveApp } from '../support/apps.ts';
import { heapOf, inputToPaint, withBrowser, withPage } from '../support/browser.ts';
import { dashboard } from '../support/dashboard.ts';
import { interleave, mapValues, median, printSamples, printTarget } from '../support/report.ts';

const ROUNDS = 5;

export async function run(): Promise<void> {
  const servers = {
    'plain, 10,000': await serveApp(buildApp('plain'), dashboard(10_000)),
    'Lodger, 10,000': await serveApp(LODGER, dashboard(10_000)),
    'Lodger, 100,000': await serveApp(LODGER, dashboard(100_000)),
  };
  await withBrowser(async (browser) => {
    const samples = await interleave(
      ROUNDS,
      mapValues(
        servers,
        ({ url }) =>
          () =>
            withPage(browser, { url, ready: 'tbody td' }, async (page, paint) => {
              await page.waitForLoadState('networkidle');
              const opened = { 'paint, ms': paint, 'heap, MB': await heapOf(page) };
              return url === servers['plain, 10,000'].url ? opened : { ...opened, ...(await interact(page)) };
            }),
      ),
    );
    printSamples('Four metrics and an 8-column table, all rows sent at once', samples);

    const of = (name: keyof typeof servers, what: string): number => median(samples[name]?.[what]);
    printTarget(
      'Paint of 10,000 rows ÷ plain',
      of('Lodger, 10,000', 'paint, ms') / of('plain, 10,000', 'paint, ms'),
      { most: 0.25 },
    );
    printTarget('Heap with 10,000 rows, MB', of('Lodger, 10,000', 'heap, MB'), { most: 30 });
    for (const what of Object.keys(samples['Lodger, 10,000'] ?? {}))
      printTarget(
        `100,000 ÷ 10,000 rows: ${what}`,
        of('Lodger, 100,000', what) / of('Lodger, 10,000', what),
        { most: 10 },
      );
  });
  for (const { close } of Object.values(servers)) close();
}

async function interact(page: Page): Promise<Record<string, number>> {
  const firstRowHas = (text: string): string =>
    `root().querySelector('tbody [data-index]').textContent.includes('${text}')`;
  const click = (selector: string) => (): Promise<void> => page.locator(selector).first().click();

  const select = await inputToPaint(page, click('tbody input'), `root().querySelector('[data-marked]')`);
  const sort = await inputToPaint(page, click('th button'), `root().querySelector('[aria-sort]')`);
  await page.waitForURL(/sort=/);
  await page.locator('[type=search]').focus();
  await page.keyboard.insertText('person4321@');
  const search = await inputToPaint(page, () => page.keyboard.press('Enter'), firstRowHas('person4321@'));
  return { 'select, ms': select, 'sort, ms': sort, 'search, ms': search };
}
