import { chromium, type Browser, type Page } from '@playwright/test';
import { chromiumPath } from '../../test/support/chromium.ts';

/** Text, because the TypeScript loader puts helpers of its own into functions. */
const PROBES = `
  window.root = () => document.getElementById('app')?.shadowRoot ?? document;
  // Settles once a frame in which the expression holds has been painted.
  window.paintedAt = (holds, patience = 300_000) => new Promise((resolve, reject) => {
    const deadline = performance.now() + patience;
    const look = () => requestAnimationFrame((now) => {
      if (now > deadline) return reject(new Error('At ' + location.href + ', this never held: ' + holds));
      if (!holds()) return look();
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => resolve(performance.now());
      port2.postMessage(0);
    });
    look();
  });
  for (const type of ['beforeinput', 'pointerdown']) addEventListener(type, (event) => (window.inputAt ??= event.timeStamp), true);
`;

/**
 * React makes a few errors as it loads. Under automation alone, their stacks make V8 parse the whole bundle a second
 * time, for its source positions. With this flag a bundle starts as fast as it does in a browser that nothing drives.
 */
const AS_UNDRIVEN = '--no-enable-lazy-source-positions';

export async function withBrowser<Result>(
  work: (browser: Browser) => Promise<Result>,
  engineFlags = AS_UNDRIVEN,
): Promise<Result> {
  const args = [`--js-flags=${engineFlags}`];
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

/** The paint of a later load in the same tab. It takes Chromium a few loads to keep the compiled code. */
export async function repeatPaint(page: Page): Promise<number> {
  let paint = NaN;
  for (const load of [2, 3, 4]) {
    await page.goto(new URL(`?load=${load}`, page.url()).href, { waitUntil: 'commit' });
    paint = await page.evaluate<number>('firstPaint');
  }
  return paint;
}

/** From the first text or press of `act` until the expression `holds` is on the screen, in ms. */
export async function inputToPaint(page: Page, act: () => Promise<void>, holds: string): Promise<number> {
  await page.evaluate(
    `window.inputAt = undefined; void (window.waited = paintedAt(() => ${holds}).then((at) => at - inputAt))`,
  );
  await act();
  return page.evaluate<number>('waited');
}

/** The JavaScript heap without its garbage, in MB. */
export async function heapOf(page: Page): Promise<number> {
  const session = await page.context().newCDPSession(page);
  // What hangs on a removed element outlives the collection that frees the element.
  for (let pass = 0; pass < 3; pass++) await session.send('HeapProfiler.collectGarbage');
  return (await session.send('Runtime.getHeapUsage')).usedSize / 1e6;
}
