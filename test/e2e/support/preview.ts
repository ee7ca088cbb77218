import { startPreview } from '../../support/cli.ts';
import { test as base, expect } from './backend.ts';

export const test = base.extend({
  /** Runs `lodger preview` on `paths` and opens `address`. The test fails if the page writes to the console. */
  preview: async ({ page, consoleOutput }, provide) => {
    let server;
    await provide(async (paths, address = '/') => {
      server = await startPreview([paths].flat());
      await page.goto(new URL(address, server.url).href);
    });
    const written = [...consoleOutput];
    await page.close();
    server?.stop();
    expect(written).toEqual([]);
  },
});
