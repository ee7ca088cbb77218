import { buildAssets } from '../../../mock/server/assets.ts';
import { startHost } from '../../../mock/server/host.ts';
import { test as base, expect } from './backend.ts';

export const test = base.extend({
  assets: [
    // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
    async ({}, provide) => provide(await buildAssets()),
    { scope: 'worker', timeout: 120_000 },
  ],

  /** Serves the demo and opens `path`. The test fails if the page writes to the console. */
  serve: async ({ page, assets, consoleOutput }, provide) => {
    let host;
    await provide(async (app, path = '/') => {
      host = await startHost(app, assets, 0);
      await page.goto(new URL(path, host.url).href);
    });
    const written = [...consoleOutput];
    await page.close();
    host?.close();
    expect(written).toEqual([]);
  },
});

export const heading = (page) => page.getByRole('heading', { level: 1 });
export const toasts = (page) => page.locator('[data-sonner-toast]');

export { expect };
