// What an app's own code does through Inertia, beside Lodger.
import { sealedApp } from '../apps/builds.ts';
import { expect, gate, json, posts, test } from '../support/backend.ts';
import { button, school, toasts } from '../support/school.ts';

test('a change that the app’s own code sends is heard out too, and Inertia’s hooks still serve it', async ({
  page,
  open,
}) => {
  let release;
  const slow = new Promise((resolve) => (release = resolve));
  const backend = school({
    keyed: true,
    before: ({ path }) => (path === '/pupils/1' ? slow : path === '/fails' && { status: 500, body: '' }),
  });
  const { requests } = await open(backend, { assets: sealedApp });
  await page.evaluate(() => {
    app.http.onRequest((config) => ({ ...config, headers: { ...config.headers, 'X-Mine': 'yes' } }));
    app.router.post('/pupils/1');
  });
  await page.getByRole('link', { name: 'Live' }).click();
  await expect(page).toHaveURL(/live$/);
  release();
  await expect(toasts(page)).toHaveText(['Ada was removed.']);
  await expect(page).toHaveURL(/live$/);
  expect(
    requests.slice(1).filter(({ headers }) => headers['x-mine'] !== 'yes' || 'x-lodger-visit' in headers),
  ).toEqual([]);

  const status = await page.evaluate(
    () =>
      new Promise((resolve) =>
        app.router.post('/fails', {}, { onHttpException: (answer) => (resolve(answer.status), false) }),
      ),
  );
  expect(status).toBe(500);
  await page.evaluate(() => app.router.post('/fails'));
  await button(page.getByRole('alertdialog'), 'Try again').click();
  await expect.poll(() => requests.filter(({ path }) => path === '/fails').length).toBe(3);
  await page.getByRole('alertdialog').press('Escape');
  await expect(page.getByRole('alertdialog')).toHaveCount(0);
  const keys = requests
    .filter(({ path }) => path === '/fails')
    .map(({ headers }) => headers['idempotency-key']);
  expect(keys[2]).toBe(keys[1]);
});

test('a location is Inertia’s `location` event, which the app may prevent, and no HTTP exception', async ({
  page,
  open,
}) => {
  const answer = () => ({ status: 409, headers: { 'X-Inertia-Location': '/live' } });
  await open(school({ answer }), { assets: sealedApp });
  const prevented = await page.evaluate(
    () =>
      new Promise((resolve) => {
        app.router.once('location', ({ detail }) => (setTimeout(resolve, 200, detail.url.pathname), false));
        app.router.post('/pupils/1');
      }),
  );
  expect([prevented, new URL(page.url()).pathname]).toEqual(['/live', '/']);
  await page.evaluate(() => app.router.post('/pupils/2', {}, { onHttpException: () => false }));
  await expect(page).toHaveURL(/live$/);
});

test('a retry starts the app’s visit again, and a lost connection reaches `http.onError`', async ({
  page,
  open,
}) => {
  await open(school(), { assets: sealedApp });
  await page.route('**/pupils/1', (route) => route.abort(), { times: 1 });
  await page.evaluate(() => {
    window.log = [];
    app.http.onError(({ code }) => log.push(code));
    app.router.post(
      '/pupils/1',
      {},
      { onStart: () => log.push('start'), onSuccess: () => log.push('success') },
    );
  });
  await button(page, 'Try again').click();
  await expect.poll(() => page.evaluate(() => log)).toEqual(['start', 'ERR_NETWORK', 'start', 'success']);
});

test('the app may wrap Inertia’s HTTP client, and its other requests get a renewed token', async ({
  page,
  open,
}) => {
  const backend = school({ token: 'first' });
  const { requests } = await open(backend, { assets: sealedApp });
  await page.evaluate(() => {
    const inner = app.http.getClient();
    window.calls = 0;
    app.http.setClient({ request: (config) => (calls++, inner.request(config)) });
  });
  await page.getByRole('link', { name: 'New' }).click();
  await page.getByRole('textbox').waitFor();
  expect(await page.evaluate(() => calls)).toBe(1);

  backend.state.token = 'second';
  await page.clock.setFixedTime(Date.now() + 3600_000);
  await page.evaluate(() => app.http.getClient().request({ method: 'post', url: '/pupils/1' }));
  expect(posts(requests).map(({ headers }) => headers['x-csrf-token'])).toEqual(['second']);
});

test('an overtaken change shows its errors or its message, also on a page of the app’s own', async ({
  page,
  open,
}) => {
  const slow = gate();
  async function before({ method, path }) {
    if (method === 'POST') await slow.released;
    if (path === '/Profile')
      return { component: 'Profile', props: { greeting: 'Hello', auth: { id: 7, name: 'Ms Lee' } } };
    return path === '/pupils/1' && json({ success: false, message: 'Locked' });
  }
  await open(school({ keyed: true, before }), { assets: sealedApp });
  await button(page.getByRole('row', { name: 'Ada' }), 'Remove').click();
  await page.evaluate(() => {
    app.router.post('/pupils', { Name: 'Bad one' });
    app.router.visit('/Profile');
  });
  await page.getByRole('heading', { name: 'Hello' }).waitFor();
  slow.release();
  for (const text of ['Locked', 'Bad one is refused.'])
    await expect(toasts(page).filter({ hasText: text })).toHaveCount(1);
});

test('a failure that the app prefetched gets the dialog, and no iframe', async ({ page, open }) => {
  await open(school({ before: ({ path }) => path === '/bad' && { status: 500, body: '' } }), {
    assets: sealedApp,
  });
  await page.evaluate(() =>
    app.router.prefetch('/bad', { onPrefetched: () => setTimeout(() => app.router.visit('/bad')) }),
  );
  await expect(page.getByRole('alertdialog')).toContainText('HTTP 500');
  await expect(page.locator('iframe')).toHaveCount(0);
});

test('a page of the app’s own gets the `BigInt`s that the backend marks', async ({ page, open }) => {
  const props = { auth: { id: 7, name: 'Ms Lee' }, id: { $bigint: '9007199254740993' } };
  const own = { component: 'Profile', preserveBigIntegers: true, props, flash: { info: 'Once' } };
  await open(school({ before: ({ path }) => path === '/Profile' && own }), { assets: sealedApp });
  const id = await page.evaluate(
    () =>
      new Promise((resolve) => app.router.visit('/Profile', { onSuccess: (next) => resolve(next.props.id) })),
  );
  expect(id).toBe(9007199254740993n);
  await expect(toasts(page)).toHaveText(['Once']);
});
