import { contractOf, link, metric, request } from '../support/contracts.ts';
import { expect, test } from './support/backend.ts';
import { heading, site } from './support/site.ts';

const JSON_TYPE = { 'Content-Type': 'application/json' };
const OUTDATED = { status: 409, headers: { 'X-Inertia-Location': '/', 'X-Inertia-Version': '2' } };
const SIGN_IN = { status: 409, headers: { 'X-Inertia-Location': '/login', 'X-Lodger-Reason': 'login' } };
const WORDPRESS = { body: 'class="wp-admin"' };

const click = (scope, name, role = 'button') => scope.getByRole(role, { name, exact: true }).click();
const isFullLoad = ({ headers }) => headers['x-inertia'] === undefined;

/** A site whose answer to a change is `failure`, the first time. */
function failingOnce(failure) {
  const lodger = site({}, [request('Save', '/save')]);
  const left = [failure];
  return (sent) => (sent.method === 'POST' && left.pop()) || lodger(sent);
}

for (const [name, failure, text, ways] of [
  [
    'a PHP error page',
    { status: 500, body: '<p>Fatal' },
    /ran into a problem.*HTTP 500.*may not have been saved/s,
    ['Reload', 'Try again'],
  ],
  [
    'a warning before the JSON',
    { status: 200, headers: { 'X-Inertia': 'true' }, body: '<b>Warning</b>{}' },
    /could not be read/,
    ['Reload', 'Try again'],
  ],
  ['a refusal', { status: 403, body: '<p>No' }, /refused.*may not have permission/s, ['Reload', 'Try again']],
  [
    "a refusal in the server's words",
    { status: 422, headers: JSON_TYPE, body: '{"message":"<b>Locked</b>"}' },
    /refused.*<b>Locked<\/b>/s,
    ['Reload', 'Try again'],
  ],
  [
    'an expired token',
    { status: 419, body: 'Expired' },
    /has expired.*nothing was changed/s,
    ['Reload', 'Try again'],
  ],
  ['a missing record', { status: 404, body: '' }, /not found/, ['Reload']],
  ['a new asset version', OUTDATED, /new version/, ['Reload']],
  ['an expired login', SIGN_IN, /signed out.*new tab/s, ['Try again', 'Sign in']],
  ['a 401', { status: 401, body: '' }, /signed out/, ['Try again', 'Sign in']],
  [
    "WordPress's login form",
    { status: 200, body: '<form id="loginform">' },
    /signed out/,
    ['Try again', 'Sign in'],
  ],
]) {
  test(`${name} gives a message and a way on, and no iframe`, async ({ page, open }) => {
    const { requests } = await open(failingOnce(failure), { host: WORDPRESS });
    await click(page, 'Save');
    const dialog = page.getByRole('alertdialog');
    await expect(dialog).toHaveText(text);
    await expect(dialog.locator('button, a')).toHaveText(['Close'].concat(ways));
    await expect(page.locator('iframe')).toHaveCount(0);

    const way = ways.includes('Try again') ? 'Try again' : 'Reload';
    await click(dialog, way);
    const followed = way === 'Reload' ? ['GET'] : ['POST', 'GET'];
    await expect.poll(() => requests.slice(2).map(({ method }) => method)).toEqual(followed);
    await expect(dialog).toHaveCount(0);
    await expect(page.getByRole('button', { name: 'Save' })).not.toHaveAttribute('aria-busy');
  });
}

test('closing the message sends nothing more, and gives the button its focus back', async ({
  page,
  open,
}) => {
  const { requests } = await open(failingOnce({ status: 500, body: '' }));
  await click(page, 'Save');
  await page.getByRole('alertdialog').press('Escape');
  await expect(page.getByRole('button', { name: 'Save' })).toBeFocused();
  await expect(page.getByRole('button', { name: 'Save' })).not.toHaveAttribute('aria-busy');
  expect(requests).toHaveLength(2);
});

test('a lost connection gives a message with nothing more to load, and the visit can be tried again', async ({
  page,
  open,
}) => {
  await page.route('**/toaster-*.js', (route) => route.abort());
  await open(site());
  await page.context().setOffline(true);
  await click(page, 'One', 'link');
  const dialog = page.getByRole('alertdialog', { name: 'The server could not be reached' });
  await expect(dialog).toBeVisible();
  await page.context().setOffline(false);
  await click(dialog, 'Try again');
  await heading(page, 'At /one');
});

test('a flash gets through even when the toaster cannot be loaded', async ({ page, open }) => {
  await page.route('**/toaster-*.js', (route) => route.abort());
  const dialog = page.waitForEvent('dialog');
  await open(site({ flash: { error: 'Not saved' } }), { ready: false });
  expect((await dialog).message()).toBe('Not saved');
});

test('a link loads a new version without asking', async ({ page, open }) => {
  const moved = { ...OUTDATED, headers: { ...OUTDATED.headers, 'X-Inertia-Location': '/one' } };
  const { requests } = await open((sent) => (isFullLoad(sent) ? site()(sent) : moved));
  await click(page, 'One', 'link');
  await heading(page, 'At /one');
  expect(requests.filter(isFullLoad).map(({ path }) => path)).toEqual(['/', '/one']);
});

for (const [name, failure, text] of [
  ['a new version', OUTDATED, 'A new version is availableReload'],
  [
    'a new version that the backend does not name',
    { status: 409, headers: { 'X-Inertia-Location': '/' } },
    'A new version is availableReload',
  ],
  ['an expired login', SIGN_IN, 'You have been signed outSign in'],
]) {
  test(`a poll that meets ${name} gives one toast and leaves the page, until a poll succeeds`, async ({
    page,
    open,
  }) => {
    let isFailing = true;
    const contract = contractOf([metric('m', 1, { poll: { intervalMs: 100 } })]);
    const { requests } = await open((sent) =>
      isFailing && !isFullLoad(sent) ? failure : { props: { contract } },
    );
    await expect.poll(() => requests.length).toBeGreaterThan(4);
    await expect(page.locator('[data-sonner-toast]')).toHaveText([text]);
    await expect(page.getByRole('alertdialog')).toHaveCount(0);
    expect(requests.filter(isFullLoad)).toHaveLength(1);
    isFailing = false;
    await expect(page.locator('[data-sonner-toast]')).toHaveCount(0);
  });
}

test('signing out leads to the login form, and is not taken for an expired login', async ({ page, open }) => {
  const lodger = site({ auth: { id: 1, name: 'Ana', logoutUrl: '/out' } });
  const out = { status: 409, headers: { 'X-Inertia-Location': '/wp-login.php' } };
  await open((sent) => (sent.path === '/out' ? out : lodger(sent)), { host: WORDPRESS });
  await click(page, 'Account: Ana');
  await click(page, 'Sign out');
  await heading(page, 'At /wp-login.php');
});

test("a link to a page that turns out to be the host's own loads it in full", async ({ page, open }) => {
  await open((sent) => (sent.path === '/one' ? { status: 200, body: '<h1>Core page</h1>' } : site()(sent)));
  await click(page, 'One', 'link');
  await heading(page, 'Core page');
});

const MOODLE = { head: '<script>M = { cfg: { wwwroot: location.origin + "/site" } }</script>' };

for (const [name, host, props, path, own, foreign] of [
  ['WordPress', WORDPRESS, {}, '/admin.php?page=shop', '/admin.php?page=shop-orders', '/admin.php?page=seo'],
  [
    'Moodle',
    MOODLE,
    {},
    '/site/local/shop/index.php',
    '/site/local/shop/orders.php',
    '/site/local/other/index.php',
  ],
  ['a host with an `appUrl`', {}, { lodgerHost: { appUrl: '/shop' } }, '/shop', '/shop/orders', '/shopping'],
]) {
  test(`in ${name}, the app's own links are visits and any other is one full load`, async ({
    page,
    open,
  }) => {
    const { requests } = await open(site(props, [link('Own', own), link('Foreign', foreign)]), {
      host,
      path,
    });
    await click(page, 'Own', 'link');
    await expect(page).toHaveURL((url) => url.href.endsWith(own));
    await click(page, 'Foreign', 'link');
    await expect(page).toHaveURL((url) => url.href.endsWith(foreign));
    expect(requests.map(isFullLoad)).toEqual([true, false, true]);
  });
}
