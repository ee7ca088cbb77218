import { contractOf, link, metric, request } from '../../support/contracts.ts';
import { ownApp, sealedApp } from '../apps/builds.ts';
import { expect, test } from '../support/backend.ts';

/** Two pages and a Save button. `carry(message)` says how the next answer carries the saved message. */
function site(carry, { first, blocks = [] } = {}) {
  let pending = first;
  let answers = 0;
  return ({ method, path, only }) => {
    if (method === 'POST') {
      pending = 'Saved';
      return { redirect: '/' };
    }
    // A partial reload that does not name the flash leaves it in the session.
    const isAsked = !only || only.includes('flash');
    const { flash, props, notifications } = pending && isAsked ? carry(pending) : {};
    if (isAsked) pending = undefined;
    const page = {
      title: path === '/' ? 'Home' : 'Other',
      actions: [request('Save', '/save'), link('Leave', '/other')],
    };
    const contract = contractOf([metric('answers', `answer ${++answers}`), ...blocks], {
      page,
      notifications,
    });
    return { flash, props: { contract, ...props } };
  };
}

const CARRIERS = {
  'props.flash': (message) => ({ props: { flash: { success: message } } }),
  'page.flash': (message) => ({ flash: { success: message } }),
  notifications: (message) => ({ notifications: [{ level: 'success', message, dismissible: true }] }),
};

/** Counts every toast that was ever shown, so that one which has already gone still counts. */
async function countToasts(page) {
  await page.addInitScript(() => {
    const seen = new WeakSet();
    setInterval(() => {
      const mount = document.getElementById('app');
      for (const toast of (mount?.shadowRoot ?? document).querySelectorAll('[data-sonner-toast]')) {
        if (!seen.has(toast)) sessionStorage.toasts = Number(sessionStorage.toasts ?? 0) + 1;
        seen.add(toast);
      }
    }, 20);
  });
  return async (expected) => {
    const count = () => page.evaluate(() => Number(sessionStorage.toasts ?? 0));
    await expect.poll(count).toBe(expected);
    // Time for one too many to show.
    await page.waitForTimeout(400);
    expect(await count()).toBe(expected);
  };
}

const heading = (page, name) => expect(page.getByRole('heading', { name })).toBeVisible();

for (const [carrier, carry] of Object.entries(CARRIERS)) {
  test.describe(carrier, () => {
    test('save, leave, back and forward give one toast', async ({ page, open }) => {
      const expectToasts = await countToasts(page);
      await open(site(carry), { assets: sealedApp });
      await page.getByRole('button', { name: 'Save' }).click();
      await expect(page.getByText('Saved')).toBeVisible();
      await page.getByRole('link', { name: 'Leave' }).click();
      await heading(page, 'Other');
      await page.goBack();
      await heading(page, 'Home');
      await page.goForward();
      await heading(page, 'Other');
      await expectToasts(1);
    });

    test('a partial reload after a save gives no second toast', async ({ page, open }) => {
      const expectToasts = await countToasts(page);
      await open(site(carry), { assets: sealedApp });
      await page.getByRole('button', { name: 'Save' }).click();
      await expect(page.getByText('Saved')).toBeVisible();
      // This server leaves an empty flash out, so even asking for it keeps the old one on the page.
      for (const only of [['scope'], ['flash'], ['contract', 'flash']]) {
        await page.evaluate(
          (only) => new Promise((onFinish) => app.router.reload({ only, onFinish: () => onFinish() })),
          only,
        );
      }
      await expectToasts(1);
    });

    test('saving twice with one message gives two toasts', async ({ page, open }) => {
      const expectToasts = await countToasts(page);
      await open(site(carry), { assets: sealedApp });
      await page.getByRole('button', { name: 'Save' }).click();
      await expect(page.getByText('answer 2')).toBeVisible();
      await page.getByRole('button', { name: 'Save' }).click();
      await expectToasts(2);
    });

    test('the first load gives one toast under StrictMode', async ({ page, open }) => {
      const expectToasts = await countToasts(page);
      await open(site(carry, { first: 'Welcome' }), { assets: sealedApp });
      await expectToasts(1);
    });

    test('coming back from a page of the host gives no second toast', async ({ page, open }) => {
      const expectToasts = await countToasts(page);
      const lodger = site(carry, { first: 'Welcome' });
      const { origin } = await open((sent) =>
        sent.path === '/host' ? { status: 200, body: 'Host' } : lodger(sent),
      );
      await expectToasts(1);
      await page.goto(`${origin}/host`);
      await page.goBack();
      await heading(page, 'Home');
      await expectToasts(1);
    });

    test('providers that remount at each visit repeat nothing', async ({ page, open }) => {
      await open(site(carry, { first: 'Welcome' }), { assets: ownApp });
      await expect(page.getByText('Welcome')).toHaveCount(1);
      await page.getByRole('button', { name: 'Close' }).click();
      await expect(page.getByText('Welcome')).toHaveCount(0);
      await page.getByRole('link', { name: 'Leave' }).click();
      await heading(page, 'Other');
      await page.goBack();
      await heading(page, 'Home');
      await page.getByRole('button', { name: 'Save' }).click();
      await expect(page.locator('[data-sonner-toast]')).toHaveText(['Saved']);
    });
  });
}

test('polls repeat neither a flash nor a notification that each answer carries', async ({ page, open }) => {
  const expectToasts = await countToasts(page);
  let answers = 0;
  await open(() => {
    const block = metric('job', `answer ${++answers}`, { poll: answers < 4 ? { intervalMs: 100 } : null });
    const notifications = [
      { level: 'info', message: 'Running' },
      ...(answers >= 3 ? [{ level: 'success', message: 'Done' }] : []),
    ];
    return { props: { flash: { success: 'Started' }, contract: contractOf([block], { notifications }) } };
  });
  await expect(page.getByText('answer 4')).toBeVisible();
  await expectToasts(3);
});

test('router.flash() shows a toast', async ({ page, open }) => {
  const expectToasts = await countToasts(page);
  await open(site(CARRIERS['page.flash']), { assets: sealedApp });
  await page.evaluate(() => app.router.flash('info', 'From the browser'));
  await expect(page.getByText('From the browser')).toBeVisible();
  await expectToasts(1);
});
