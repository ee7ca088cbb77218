import { contractOf, metric } from '../../support/contracts.ts';
import { sealedApp } from '../apps/builds.ts';
import { expect, gate, test as base } from '../support/backend.ts';

/** A backend that holds back each answer but the first, until the test releases it by path. */
const test = base.extend({
  slow: async ({ page, open }, provide) => {
    const gates = {};
    const gateOf = (path) => (gates[path] ??= gate());
    const backend = await open(
      async ({ path, headers }) => {
        if (headers['x-inertia']) await gateOf(path).released;
        if (path === '/fails') return { status: 500, body: 'Fatal error' };
        return { props: { contract: contractOf([], { page: { title: `At ${path}` } }) } };
      },
      { assets: sealedApp },
    );
    await recordBars(page);
    await provide({ ...backend, release: (path) => gateOf(path).release() });
  },
});

/** Notes how each bar was when it went: whether it had faded out, and whether it was red. */
function recordBars(page) {
  return page.evaluate(() => {
    window.bars = [];
    const faded = new WeakSet();
    const animate = Reflect.get(Element.prototype, 'animate');
    Element.prototype.animate = function (...options) {
      faded.add(this);
      return animate.apply(this, options);
    };
    new MutationObserver((records) => {
      for (const { firstChild: bar } of records.flatMap(({ removedNodes }) => [...removedNodes])) {
        if (bar) bars.push({ faded: faded.has(bar), red: bar.style.background.includes('--destructive') });
      }
    }).observe(document.body, { childList: true });
  });
}

const bar = (page) => page.locator('#nprogress .bar');
const visit = (page, url) => page.evaluate((to) => app.router.visit(to), url);

async function expectEndings(page, endings) {
  await expect.poll(() => page.evaluate(() => bars)).toEqual(endings);
  await expect(bar(page)).toHaveCount(0);
  await expect(page.locator('html')).not.toHaveClass(/nprogress/);
}

test('a completed visit fills the bar and fades it out', async ({ page, slow }) => {
  await visit(page, '/next');
  await expect(bar(page)).toBeInViewport();
  await expect(bar(page)).toHaveCSS('background-color', 'oklch(0.58 0.16 250)');
  slow.release('/next');
  await expectEndings(page, [{ faded: true, red: false }]);
});

test('an overtaken visit resets the bar at once, and the next one gets its own', async ({ page, slow }) => {
  await visit(page, '/first');
  await visit(page, '/second');
  expect(await page.evaluate(() => bars)).toEqual([{ faded: false, red: false }]);
  await expect(bar(page)).toBeInViewport();
  slow.release('/second');
  await expectEndings(page, [
    { faded: false, red: false },
    { faded: true, red: false },
  ]);
});

test('a visit that starts while the last bar fades keeps its own', async ({ page, slow }) => {
  slow.release('/first');
  await page.evaluate(() =>
    app.router.visit('/first', { onFinish: () => setTimeout(() => app.router.visit('/second')) }),
  );
  await expect.poll(() => slow.requests.at(-1).path).toBe('/second');
  await page.waitForTimeout(900);
  await expect(bar(page)).toBeInViewport();
});

const FAILURES = {
  cancelled: async (page) => {
    await visit(page, '/never');
    await page.evaluate(() => app.router.cancelAll());
  },
  'answered with 500': async (page, slow) => {
    slow.release('/fails');
    await visit(page, '/fails');
  },
  offline: async (page) => {
    await page.context().setOffline(true);
    await visit(page, '/never');
  },
};

for (const [name, fail] of Object.entries(FAILURES)) {
  test(`a visit that is ${name} ends in red`, async ({ page, slow }) => {
    await fail(page, slow);
    await expectEndings(page, [{ faded: true, red: true }]);
  });
}

test('a prevented visit, a prefetch and a reload show no bar', async ({ page, slow }) => {
  await page.evaluate(() => {
    app.router.visit('/prevented', { onBefore: () => false });
    app.router.prefetch('/prefetched');
    app.router.reload({ only: ['contract'] });
  });
  await expect.poll(() => slow.requests.length).toBe(3);
  await expectEndings(page, []);
});

test('a poll and a deferred load show no bar', async ({ page, open }) => {
  const { released } = gate();
  const blocks = [
    metric('polled', 1, { poll: { intervalMs: 100 } }),
    metric('late', 0, { meta: { lazyProp: 'late' } }),
  ];
  const { requests } = await open(async ({ only }) => {
    if (only) await released;
    return { props: { contract: contractOf(blocks) }, deferredProps: { default: ['late'] } };
  });
  await expect.poll(() => requests.length).toBe(3);
  await expect(bar(page)).toHaveCount(0);
});
