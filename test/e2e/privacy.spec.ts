import { contractOf, link } from '../support/contracts.ts';
import { expect, gate, test } from './support/backend.ts';
import { button, openSchool, school } from './support/school.ts';

/** Counts, across loads, the moments at which `secret` was in the page. */
async function watchFor(page, secret) {
  await page.addInitScript((text) => {
    const attach = Reflect.get(Element.prototype, 'attachShadow');
    Element.prototype.attachShadow = function (options) {
      const root = attach.call(this, options);
      new MutationObserver(() => {
        if (sessionStorage.isWatching && root.textContent.includes(text)) sessionStorage.wasSeen = 'yes';
      }).observe(root, { subtree: true, childList: true, characterData: true });
      return root;
    };
  }, secret);
  return {
    start: () => page.evaluate(() => (sessionStorage.isWatching = 'yes')),
    wasSeen: () => page.evaluate(() => sessionStorage.wasSeen === 'yes'),
  };
}

/** Signing out leads to `/login`, where a link signs the next user in. */
function withLogin(options) {
  const backend = school(options);
  const { state } = backend;
  state.before = ({ path }) => {
    if (path === '/out') state.user = undefined;
    if (path === '/in')
      Object.assign(state, { user: { id: 8, name: 'Mr Ito' }, pupils: [{ id: 9, name: 'Eli' }] });
    if (path === '/in') return { redirect: '/live' };
    if (path !== '/login') return !state.user && { redirect: '/login' };
    const contract = contractOf([], { page: { title: 'Sign in', actions: [link('Enter', '/in')] } });
    return { props: { contract, auth: null }, ...state.loginPage };
  };
  return backend;
}

async function signOut(page) {
  await button(page, 'Account: Ms Lee').click();
  await button(page, 'Sign out').click();
  await page.getByRole('heading', { name: 'Sign in' }).waitFor();
}

for (const encryptHistory of [false, true])
  test(`Back after signing out shows nothing of that user, ${encryptHistory ? 'with' : 'without'} encryption`, async ({
    page,
    open,
  }) => {
    const secret = await watchFor(page, 'Ada');
    const { requests } = await open(withLogin({ page: { encryptHistory } }));
    await page.getByRole('link', { name: 'New' }).click();
    await page.getByRole('textbox').waitFor();
    await signOut(page);
    await secret.start();
    await page.evaluate(() => history.go(-2));
    await expect.poll(() => requests.filter(({ path }) => path === '/login').length).toBe(2);
    await expect(page.getByRole('heading', { name: 'Sign in' })).toBeVisible();
    expect(await secret.wasSeen()).toBe(false);
  });

for (const how of ['Lodger', 'the host'])
  test(`the next user who signs in through ${how} gets neither the pages nor the drafts of the last`, async ({
    page,
    open,
  }) => {
    const secret = await watchFor(page, 'Ada');
    const { origin } = await open(withLogin());
    await page.getByRole('link', { name: 'New' }).click();
    await page.getByRole('textbox').fill('A private note');
    // Another tab, so that this one keeps its draft.
    await page.request.post(`${origin}/out`);
    page.on('dialog', (dialog) => dialog.accept());
    if (how === 'Lodger') {
      await page.goto(`${origin}/login`);
      await page.getByRole('link', { name: 'Enter' }).click();
    } else await page.goto(`${origin}/in`);
    await page.getByRole('cell', { name: 'Eli' }).waitFor();
    await secret.start();

    await page.evaluate((steps) => history.go(-steps), how === 'Lodger' ? 2 : 1);
    await expect(button(page, 'Account: Mr Ito')).toBeVisible();
    await expect(page.getByRole('textbox')).toHaveValue('');
    await expect(button(page, 'Restore')).toHaveCount(0);
    await page.goBack();
    await expect(page.getByRole('cell', { name: 'Eli' })).toBeVisible();
    expect(await secret.wasSeen()).toBe(false);
  });

test('an encrypted history holds no readable page, and `clearHistory` takes its key away', async ({
  page,
  open,
}) => {
  const backend = school({ page: { encryptHistory: true } });
  const { requests } = await open(backend);
  await page.getByRole('link', { name: 'New' }).click();
  await page.getByRole('textbox').waitFor();
  expect(await page.evaluate(() => history.state.page.constructor.name)).toBe('ArrayBuffer');
  await page.goBack();
  await page.getByText('Ada').waitFor();
  expect(requests).toHaveLength(2);

  backend.state.page = { encryptHistory: true, clearHistory: true };
  await page.getByRole('link', { name: 'New' }).click();
  await page.getByRole('textbox').waitFor();
  const slow = gate();
  Object.assign(backend.state, { page: {}, before: () => slow.released });
  await page.goBack();
  await expect.poll(() => requests.length).toBe(4);
  await expect(page.getByText('Ada')).toHaveCount(0);
  slow.release();
  await expect(page.getByText('Ada')).toBeVisible();
});

test('a site on plain HTTP, which cannot encrypt, works all the same', async ({ page, open }) => {
  await page.addInitScript(() => delete Crypto.prototype.subtle);
  await open(school({ page: { encryptHistory: true } }));
  await page.getByRole('link', { name: 'New' }).click();
  await expect(page.getByRole('textbox')).toBeVisible();
});

test('an answer from before a log-out does not bring its user back', async ({ page, open }) => {
  const secret = await watchFor(page, 'Ada');
  const backend = withLogin();
  const slow = gate();
  const { requests } = await open(async (sent) => {
    const answer = await backend(sent);
    if (sent.path === '/new') await slow.released;
    return answer;
  });
  await page.getByRole('link', { name: 'New' }).click();
  await signOut(page);
  const late = page.waitForResponse(/new$/);
  slow.release();
  await (await late).finished();
  await secret.start();
  await page.goBack();
  await expect.poll(() => requests.filter(({ path }) => path === '/login').length).toBe(2);
  expect(await secret.wasSeen()).toBe(false);
});

test('Back to a cached document whose history was cleared draws what the server sends', async ({
  page,
  open,
}) => {
  const backend = school({ page: { encryptHistory: true } });
  const { origin } = await open(backend);
  backend.state.page = { encryptHistory: true, clearHistory: true };
  await page.goto(`${origin}/new`);
  await page.getByRole('textbox').waitFor();
  backend.state.pupils = [{ id: 9, name: 'Eli' }];
  await page.goBack();
  await expect(page.locator('tbody tr')).toHaveText([/Eli/]);
});

test('Back to a host’s page from the cache shows an embedded one only as the server has it now', async ({
  page,
  open,
}) => {
  const secret = await watchFor(page, 'Ada');
  const backend = withLogin();
  const { origin } = await openSchool(open, backend, '/', true);
  await page.goto(`${origin}/out`);
  await secret.start();
  await page.goBack();
  await expect(page.getByRole('link', { name: 'Enter' })).toBeVisible();
  expect(await secret.wasSeen()).toBe(false);
});
