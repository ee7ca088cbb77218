import type { Page } from '@playwright/test';
import { createDemo } from '../../mock/demo/index.ts';
import { buildAssets } from '../../mock/server/assets.ts';
import { startHost } from '../../mock/server/host.ts';
import { heapOf, withBrowser, withPage } from '../support/browser.ts';
import { interleave, median, printSamples, printTarget, type Samples } from '../support/report.ts';

/** Tables, charts and a form. */
const PATHS = ['/courses', '/reports', '/settings', '/learners', '/'];

/** Clicks the navigation's links in turn, each once the page before it has been painted. */
const visit = (count: number): string => `(async () => {
  for (let step = 0; step < ${count}; step++) {
    const link = () => root().querySelector('nav a[href="' + ${JSON.stringify(PATHS)}[step % ${PATHS.length}] + '"]');
    link().click();
    await paintedAt(() => link()?.hasAttribute('aria-current') && !root().querySelector('[aria-busy=true]'));
  }
})()`;

/** The heap holds the code that the engine compiles as a page warms up. Without its compilers, only data can grow. */
const ENGINES = { 'As it is': [], 'Compilers off': ['--js-flags=--jitless'] };

export async function run(): Promise<void> {
  const host = await startHost(createDemo(), await buildAssets(), 0);
  const samples: Samples = {};
  for (const [name, args] of Object.entries(ENGINES)) {
    await withBrowser(async (browser) => {
      const measure = (): Promise<Record<string, number>> =>
        withPage(browser, { url: host.url, ready: 'h1' }, heapsOf);
      Object.assign(samples, await interleave(2, { [name]: measure }));
    }, args);
  }
  host.close();

  printSamples('Heap after visits round the demo, MB', samples);
  for (const [name, heaps] of Object.entries(samples))
    printTarget(`${name}: after 200 ÷ after 20`, median(heaps['after 200']) / median(heaps['after 20']), {
      most: 1.1,
    });
}

async function heapsOf(page: Page): Promise<Record<string, number>> {
  async function after(count: number): Promise<number> {
    await page.evaluate(visit(count));
    // What loads when idle belongs to both figures.
    await page.waitForTimeout(2000);
    return heapOf(page);
  }
  return { 'after 20': await after(20), 'after 200': await after(180) };
}
