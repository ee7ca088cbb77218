import { contractOf, link, metric, request } from '../support/contracts.ts';
import { expect, gate, test } from './support/backend.ts';

const partials = (requests) => requests.filter(({ only }) => only).map(({ only }) => only);
const LATE = { label: 'Late', value: 'has arrived' };
const lazy = (meta) => metric('lazy', 'stale', { meta: { lazyProp: 'late', ...meta } });

test.describe('lazy blocks', () => {
  test('use a prop that is already there', async ({ page, open }) => {
    const { requests } = await open(() => ({ props: { contract: contractOf([lazy()]), late: LATE } }));
    await expect(page.getByText('has arrived')).toBeVisible();
    expect(requests).toHaveLength(1);
  });

  for (const [name, deferredProps] of [
    ['deferred', { default: ['late'] }],
    ['merely left out', undefined],
  ]) {
    test(`show a placeholder until a prop that is ${name} arrives, in one request`, async ({
      page,
      open,
    }) => {
      const { released, release } = gate();
      const { requests } = await open(async ({ only }) =>
        only
          ? released.then(() => ({ props: { late: LATE } }))
          : { props: { contract: contractOf([lazy()]) }, deferredProps },
      );
      await expect(page.getByRole('status')).toHaveText('Loading…');
      release();
      await expect(page.getByText('has arrived')).toBeVisible();
      expect(partials(requests)).toEqual([['late']]);
    });
  }

  test('wait until they come within the buffer', async ({ page, open }) => {
    const above = Array.from({ length: 20 }, (_, index) => metric(`m${index}`, index));
    const contract = contractOf([...above, lazy({ whenVisible: true, buffer: 400 })]);
    const { requests } = await open(({ only }) => ({ props: only ? { late: LATE } : { contract } }));
    await page.waitForTimeout(300);
    expect(partials(requests)).toEqual([]);
    await page.getByText('Metric m17').evaluate((element) => element.scrollIntoView({ block: 'end' }));
    await expect(page.getByText('has arrived')).toBeAttached();
    await expect(page.getByText('has arrived')).not.toBeInViewport();
  });

  for (const [name, failure] of [
    ['was rescued', { props: {}, rescuedProps: ['late'] }],
    ['is missing from the answer', { props: {} }],
    ['ends in a server error', { status: 500, body: 'Fatal' }],
  ]) {
    test(`offer a retry when the prop ${name}`, async ({ page, open }) => {
      const answers = [
        { props: { contract: contractOf([lazy()]) }, deferredProps: { default: ['late'] } },
        failure,
        { props: { late: LATE } },
      ];
      await open(() => answers.shift());
      await expect(page.getByRole('alert')).toContainText('“lazy” could not be shown');
      await page.getByRole('button', { name: 'Try again' }).click();
      await expect(page.getByText('has arrived')).toBeVisible();
    });
  }
});

test.describe('polled blocks', () => {
  /** `describe(n)` gives the blocks of the nth answer. */
  function counting(describe, page) {
    let answers = 0;
    return ({ method }) =>
      method === 'POST'
        ? { redirect: '/' }
        : { props: { contract: contractOf(describe(++answers), { page }) } };
  }

  for (const [name, polling] of [
    ['poll', { poll: { endpoint: '/never-called', intervalMs: 100 } }],
    ['meta.polling', { meta: { polling: { enabled: true, interval: 100 } } }],
  ]) {
    test(`reload the contract under ${name} until the server stops it`, async ({ page, open }) => {
      const { requests } = await open(
        counting((n) => [metric('job', `answer ${n}`, n < 3 ? polling : {})]),
        { path: '/jobs?id=4' },
      );
      await expect(page.getByText('answer 3')).toBeVisible();
      await page.waitForTimeout(400);
      expect(requests.slice(1)).toMatchObject(
        [1, 2].map(() => ({ path: '/jobs', query: { id: '4' }, only: ['contract'] })),
      );
    });
  }

  test('never overlap, however many there are', async ({ page, open }) => {
    const { released } = gate();
    const blocks = [100, 150].map((intervalMs) => metric(`m${intervalMs}`, 1, { poll: { intervalMs } }));
    const { requests } = await open(({ only }) =>
      only ? released : { props: { contract: contractOf(blocks) } },
    );
    await expect.poll(() => requests.length).toBe(2);
    await page.waitForTimeout(500);
    expect(requests).toHaveLength(2);
  });

  test('stop after stopAfterMs, and pause in a hidden tab', async ({ page, open }) => {
    const hide = (hidden) =>
      page.evaluate((value) => {
        Object.defineProperty(document, 'hidden', { value, configurable: true });
        document.dispatchEvent(new Event('visibilitychange'));
      }, hidden);
    await page.clock.install();
    const { requests } = await open(
      counting((n) => [metric('job', `answer ${n}`, { poll: { intervalMs: 60_000, stopAfterMs: 600_000 } })]),
    );

    await hide(true);
    await page.clock.fastForward(120_000);
    await page.waitForTimeout(200);
    expect(requests).toHaveLength(1);
    await hide(false);
    await expect(page.getByText('answer 2')).toBeVisible();

    await hide(true);
    await page.clock.fastForward(600_000);
    await hide(false);
    await page.waitForTimeout(300);
    expect(requests).toHaveLength(2);
  });

  test('carry on in silence after a failure', async ({ page, open }) => {
    const lodger = counting((n) => [
      metric('job', `answer ${n}`, n < 2 ? { poll: { intervalMs: 100 } } : {}),
    ]);
    let failures = 2;
    await open((sent) => (sent.only && failures-- > 0 ? { status: 502, body: 'Bad gateway' } : lodger(sent)));
    await expect(page.getByText('answer 2')).toBeVisible();
    await expect(page.locator('[data-sonner-toast], iframe')).toHaveCount(0);
  });

  test('cannot bring back a page that the reader has left by its query alone', async ({ page, open }) => {
    const { released, release } = gate();
    const actions = [link('Leave', '/admin.php?route=b')];
    const { requests } = await open(
      async ({ only, query: { route } }) => {
        if (only) await released;
        const blocks = route === 'a' ? [metric('job', 1, { poll: { intervalMs: 100 } }), lazy()] : [];
        const deferredProps = route === 'a' && !only ? { default: ['late'] } : undefined;
        return {
          props: { contract: contractOf(blocks, { page: { title: `Route ${route}`, actions } }) },
          deferredProps,
        };
      },
      { path: '/admin.php?route=a' },
    );
    await expect.poll(() => requests.length).toBe(3);
    await page.getByRole('link', { name: 'Leave' }).click();
    await expect(page.getByRole('heading')).toHaveText('Route b');
    release();
    await page.waitForTimeout(300);
    await expect(page.getByRole('heading')).toHaveText('Route b');
    await expect(page).toHaveURL(/route=b/);
  });

  test('keep a waitForPolling dialog open until they stop', async ({ page, open }) => {
    let isRunning = false;
    const confirmation = {
      title: 'Rebuild?',
      message: 'It takes a while.',
      waitForPolling: true,
      waitingMessage: 'Rebuilding',
    };
    const lodger = counting(() => [
      metric('job', 1, {
        actions: [request('Rebuild', '/rebuild', { confirmation })],
        poll: isRunning ? { intervalMs: 100 } : null,
      }),
    ]);
    const { requests } = await open((sent) => {
      if (sent.method === 'POST') isRunning = true;
      return lodger(sent);
    });
    await page.getByRole('button', { name: 'Rebuild' }).click();
    await page.getByRole('button', { name: 'Confirm' }).click();
    await expect.poll(() => partials(requests).length).toBeGreaterThan(2);
    await expect(page.getByRole('alertdialog')).toContainText('Rebuilding');
    isRunning = false;
    await expect(page.getByRole('alertdialog')).toHaveCount(0);
  });
});
