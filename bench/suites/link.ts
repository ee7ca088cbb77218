import type { Page } from '@playwright/test';
import { LODGER, serveApp } from '../support/apps.ts';
import { inputToPaint } from '../support/browser.ts';
import { compare } from '../support/compare.ts';
import { dashboard } from '../support/dashboard.ts';
import { median, printSamples, printTarget } from '../support/report.ts';

/** Lighthouse's slow 4G. */
const LINK = { offline: false, latency: 150, downloadThroughput: 200_000, uploadThroughput: 94_000 };

/** Each needs chunks beyond the entry. */
const MORE_BLOCKS = [
  {
    type: 'chart',
    key: 'chart',
    data: { categories: ['A', 'B'], series: [{ name: 'Orders', data: [3, 5] }] },
  },
  {
    type: 'form_panel',
    key: 'form',
    data: { action: '/', schema: [{ key: 'name', props: { label: 'Name' } }] },
  },
];

const WATCH_SHIFTS = `window.shift = 0;
  new PerformanceObserver((list) => list.getEntries().forEach((entry) => (shift += entry.hadRecentInput ? 0 : entry.value)))
    .observe({ type: 'layout-shift', buffered: true });`;

/** Scripts that the paint waited for, and that were asked for only once another had arrived. */
const lateScripts = (paint: number): string => `{
  const scripts = performance.getEntriesByType('resource').filter(({ name, responseEnd }) => name.endsWith('.js') && responseEnd < ${paint});
  scripts.filter(({ startTime }) => scripts.some(({ responseEnd }) => responseEnd < startTime)).length
}`;

async function throttle(page: Page): Promise<void> {
  const session = await page.context().newCDPSession(page);
  await session.send('Network.enable');
  await session.send('Network.emulateNetworkConditions', LINK);
  await page.addInitScript(WATCH_SHIFTS);
}

export async function run(): Promise<void> {
  const contract = dashboard(25, MORE_BLOCKS);
  const serving = { gzip: true, props: { locale: 'pt_BR' } };
  const servers = {
    'With the kit’s preload links': await serveApp(LODGER, contract, serving),
    'The entry alone': await serveApp(LODGER, contract, { ...serving, withoutPreloads: true }),
  };
  const samples = await compare(
    servers,
    { rounds: 3, ready: '[data-block=form] input', prepare: throttle },
    async (page, paint) => {
      // As long as it takes to read the page and reach for the menu.
      await page.waitForTimeout(2000);
      const menu = await inputToPaint(
        page,
        () => page.locator('[data-dropdown] summary').click(),
        `root().querySelector('[data-dropdown] input')`,
      );
      return {
        'paint, ms': paint,
        'late scripts': await page.evaluate<number>(lateScripts(paint)),
        'layout shift': await page.evaluate<number>('shift'),
        'first menu click, ms': menu,
      };
    },
  );
  printSamples('The dashboard with a chart and a form, in Portuguese, at 1.6 Mbit/s and 150 ms', samples);
  const of = (what: string): number => median(samples['With the kit’s preload links']?.[what]);
  printTarget('Scripts that wait for another', of('late scripts'), { most: 0 });
  printTarget('Layout shift', of('layout shift'), { most: 0 });
  printTarget('First menu click ÷ one round trip', of('first menu click, ms') / LINK.latency, { most: 1 });
}
