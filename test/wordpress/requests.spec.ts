import { expect, lodger, row, storedUser, test, toasts, USERS } from './fixtures.ts';

const [ADMIN, AMARA, BRUNO] = [1, 2, 3];
const SIGN_OUT = `${USERS}&change=sign-out`;
const profileOf = (id) => `${USERS}&change=profile&user=${id}`;

const firstPage = async (page) => JSON.parse(await page.locator('script[data-page]').textContent());

/** Sends what Lodger would send from the open page. A header set to undefined is left out. */
async function send(page, method, url, { data, headers } = {}) {
  const { version, props } = await firstPage(page);
  const all = {
    'X-Inertia': 'true',
    'X-Inertia-Version': version,
    'X-WP-Nonce': props.csrfToken,
    ...headers,
  };
  const sent = Object.fromEntries(Object.entries(all).filter(([, value]) => value !== undefined));
  return page.request.fetch(url, { method, data, headers: sent, maxRedirects: 0 });
}

async function expectRefusal(response, status, error) {
  expect(response.status()).toBe(status);
  expect(await response.json()).toEqual({ error, message: expect.any(String) });
}

const grant = (site, login, ...capabilities) =>
  site.php(capabilities.map((name) => `get_user_by('login', '${login}')->add_cap('${name}');`).join(''));

test('a change answers 303, and its flash comes once', async ({ page, enter }) => {
  await enter();
  const response = await send(page, 'PUT', profileOf(AMARA), { data: { name: 'Amara O.' } });
  expect(response.status()).toBe(303);

  const follow = async () => (await (await send(page, 'GET', response.headers().location)).json()).flash;
  expect(await follow()).toEqual({ success: 'Profile saved.' });
  expect(await follow()).toEqual({});
});

test('a partial reload gets the props that it names, with the nonce and errors', async ({ page, enter }) => {
  await enter();
  const propsFor = async (headers) => {
    const response = await send(page, 'GET', USERS, {
      headers: { 'X-Inertia-Partial-Component': 'Page', ...headers },
    });
    return Object.keys((await response.json()).props);
  };
  expect(await propsFor({ 'X-Inertia-Partial-Data': 'locale,unknown' })).toEqual([
    'locale',
    'csrfToken',
    'errors',
  ]);
  expect(await propsFor({ 'X-Inertia-Partial-Except': 'contract,locale' })).toEqual([
    'theme',
    'csrfToken',
    'errors',
  ]);
});

for (const [kind, nonce] of Object.entries({ missing: undefined, wrong: '0123456789' })) {
  test(`a ${kind} nonce changes nothing`, async ({ page, site, enter }) => {
    await enter();
    const before = await storedUser(site, 'amara');
    const options = { data: { ids: [AMARA], name: 'Changed' }, headers: { 'X-WP-Nonce': nonce } };

    await expectRefusal(await send(page, 'POST', SIGN_OUT, options), 403, 'csrf_check_failed');
    await expectRefusal(await send(page, 'PUT', profileOf(AMARA), options), 403, 'csrf_check_failed');
    expect(await storedUser(site, 'amara')).toEqual(before);
  });
}

test('a GET changes nothing', async ({ page, site, enter }) => {
  await enter();
  expect((await send(page, 'GET', `${SIGN_OUT}&user=${AMARA}`)).status()).toBe(200);
  expect(await storedUser(site, 'amara')).toMatchObject({ sessions: 1 });
});

test('a malformed change is refused with its cause', async ({ page, site, enter }) => {
  await enter();
  const before = await storedUser(site, 'amara');
  await expectRefusal(await send(page, 'POST', SIGN_OUT, { data: 'ids=2' }), 400, 'invalid_json');
  await expectRefusal(await send(page, 'POST', SIGN_OUT), 400, 'no_users');
  await expectRefusal(await send(page, 'POST', SIGN_OUT, { data: { ids: [AMARA, [1]] } }), 404, 'no_user');
  await expectRefusal(await send(page, 'POST', `${USERS}&change=other`), 404, 'unknown_change');

  await send(page, 'PUT', profileOf(AMARA), { data: { name: '&'.repeat(60), role: 'emperor' } });
  const { props } = await (await send(page, 'GET', USERS)).json();
  expect(props.errors).toEqual({ name: 'This name is too long.', role: 'Choose one of the listed roles.' });
  expect(await storedUser(site, 'amara')).toEqual(before);
});

test('without list_users there is no page and no change', async ({ page, site, enter }) => {
  await grant(site, 'grace', 'list_users', 'edit_users');
  await enter(USERS, { as: 'grace' });
  await site.php(`get_user_by('login', 'grace')->remove_cap('list_users');`);

  await row(page, 'Amara Okafor').getByRole('button', { name: 'Sign out' }).click();
  await page.getByRole('alertdialog').getByRole('button', { name: 'Sign out' }).click();
  await expect(toasts(page)).toHaveText([/refused/]);
  expect(await storedUser(site, 'amara')).toMatchObject({ sessions: 1 });
  expect((await page.reload()).status()).toBe(403);
});

test('a reader who may only list users is offered no change, and can make none', async ({
  page,
  site,
  enter,
}) => {
  await grant(site, 'grace', 'list_users');
  await enter(`${USERS}/${AMARA}`, { as: 'grace' });
  await expect(lodger(page).getByText('amara@example.org')).toBeVisible();
  await expect(lodger(page).getByRole('button', { name: /Save|Sign out/ })).toHaveCount(0);

  const before = await storedUser(site, 'amara');
  await expectRefusal(await send(page, 'POST', `${SIGN_OUT}&user=${AMARA}`), 403, 'forbidden');
  await expectRefusal(await send(page, 'PUT', profileOf(AMARA), { data: { name: 'X' } }), 403, 'forbidden');
  expect(await storedUser(site, 'amara')).toEqual(before);
});

test('one user out of reach stops a whole bulk change', async ({ page, site, signIn, enter }) => {
  await grant(site, 'grace', 'list_users');
  await signIn('grace');
  await enter(USERS, { as: 'grace' });
  const { id } = await storedUser(site, 'grace');

  await expectRefusal(await send(page, 'POST', SIGN_OUT, { data: { ids: [id, BRUNO] } }), 403, 'forbidden');
  expect(await storedUser(site, 'grace')).toMatchObject({ sessions: 2 });
  expect(await storedUser(site, 'bruno')).toMatchObject({ sessions: 1 });
});

test("a role needs promote_users, and is never one's own", async ({ page, site, enter }) => {
  const data = { name: 'Changed', role: 'subscriber' };
  await grant(site, 'grace', 'list_users', 'edit_users');
  await enter(USERS, { as: 'grace' });
  await expectRefusal(await send(page, 'PUT', profileOf(AMARA), { data }), 403, 'forbidden');
  await enter();
  await expectRefusal(await send(page, 'PUT', profileOf(ADMIN), { data }), 403, 'forbidden');

  expect(await storedUser(site, 'amara')).toMatchObject({ name: 'Amara Okafor', roles: ['editor'] });
  expect(await storedUser(site, 'admin')).toMatchObject({ name: 'Morgan Reyes', roles: ['administrator'] });
});

test('a new name leaves a second role in place', async ({ page, site, enter }) => {
  await site.php(`get_userdata(${AMARA})->add_role('author');`);
  await enter();
  await send(page, 'PUT', profileOf(AMARA), { data: { name: 'Amara O.', role: 'editor' } });
  expect(await storedUser(site, 'amara')).toMatchObject({ name: 'Amara O.', roles: ['editor', 'author'] });
});

test('a visit from an older build is told to load the page in full', async ({ page, enter }) => {
  await enter();
  const response = await send(page, 'GET', `${USERS}/${AMARA}`, {
    headers: { 'X-Inertia-Version': 'older' },
  });
  expect(response.status()).toBe(409);
  expect(decodeURIComponent(response.headers()['x-inertia-location'])).toBe(`${USERS}/${AMARA}`);
});

test('a change after the login has expired leads to the login form and back', async ({
  page,
  site,
  enter,
}) => {
  await enter(`${USERS}/${AMARA}`);
  await site.php(`WP_Session_Tokens::get_instance(${ADMIN})->destroy_all();`);

  await lodger(page).getByRole('button', { name: 'Sign out' }).click();
  await page.getByRole('alertdialog').getByRole('button', { name: 'Sign out' }).click();
  // The form moves the focus shortly after it loads.
  await expect(page.locator('#user_login')).toBeFocused();
  await page.locator('#user_login').fill('admin');
  await page.locator('#user_pass').fill('password');
  await page.getByRole('button', { name: 'Log In' }).click();

  await expect(lodger(page).getByRole('heading', { level: 1 })).toHaveText('Amara Okafor');
  expect(await storedUser(site, 'amara')).toMatchObject({ sessions: 1 });
});
