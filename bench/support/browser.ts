import { chromium, type Browser, type Page } from '@playwright/test';
import { chromiumPath } from '../../test/support/chromium.ts';

/** Text, because the TypeScript loader puts helpers of its own into functions. */
const PROBES = `
  window.root = () => document.getElementById('app')?.shadowRoot ?? document;
  // Settles once a frame in which the expression holds has been painted.
  window.paintedAt = (holds) => new Promise((resolve) => {
    const look = () => requestAnimationFrame(() => {
      if (!holds()) return look();
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => resolve(performance.now());
      port2.postMessage(0);
    });
    look();
  });
  for (const type of ['beforeinput', 'pointerdown']) addEventListener(type, (event) => (window.inputAt ??= event.timeStamp), true);
`;

export async function withBrowser<Result>(
  work: (browser: Browser) => Promise<Result>,
  args: string[] = [],
): Promise<Result> {
  const browser = await chromium.launch({ executablePath: await chromiumPath(), args });
  try {
    return await work(browser);
  } finally {
    await browser.close();
  }
}

/** Opens `url` with a cold cache. `paint` is the time from the start of the navigation until `ready` is on the screen. */
export async function withPage<Result>(
  browser: Browser,
  { url, ready, prepare }: { url: string; ready: string; prepare?: (page: Page) => Promise<unknown> },
  work: (page: Page, paint: number) => Promise<Result>,
): Promise<Result> {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  try {
    await page.addInitScript(
      `${PROBES} window.firstPaint = paintedAt(() => root().querySelector(${JSON.stringify(ready)}));`,
    );
    page.setDefaultTimeout(300_000);
    await prepare?.(page);
    await page.goto(url, { waitUntil: 'commit' });
    return await work(page, await page.evaluate<number>('firstPaint'));
  } finally {
    await page.close();
  }
}

/** From the first text or press of `act` until the expression `holds` is on the screen, in ms. */
export async function inputToPaint(page: Page, act: () => Promise<void>, holds: string): Promise<number> {
  await page.evaluate(
    `window.inputAt = undefined; void (window.waited = paintedAt(() => ${holds}).then((at) => at - inputAt))`,
  );
  await act();
  return page.evaluate<number>('waited');
}

/** The JavaScript heap after a collection, in MB. */
export async function heapOf(page: Page): Promise<number> {
  const session = await page.context().newCDPSession(page);
  await session.send('HeapProfiler.collectGarbage');
  return (await session.send('Runtime.getHeapUsage')).usedSize / 1e6;
}
