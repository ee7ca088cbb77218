import type { Page } from '@playwright/test';
import type { RunningServer } from '../../src/cli/server/serve.ts';
import { withBrowser, withPage } from './browser.ts';
import { interleave, mapValues, type Samples } from './report.ts';

interface Plan {
  rounds: number;
  /** The selector that the paint waits for. */
  ready: string;
  prepare?: (page: Page) => Promise<unknown>;
}

/** Loads each server's page in turn with a cold cache, measures it, and closes the servers. */
export async function compare(
  servers: Record<string, RunningServer>,
  { rounds, ...opening }: Plan,
  measure: (page: Page, paint: number, name: string) => Promise<Record<string, number>>,
): Promise<Samples> {
  try {
    return await withBrowser((browser) =>
      interleave(
        rounds,
        mapValues(
          servers,
          ({ url }, name) =>
            () =>
              withPage(browser, { url, ...opening }, (page, paint) => measure(page, paint, name)),
        ),
      ),
    );
  } finally {
    for (const { close } of Object.values(servers)) close();
  }
}
