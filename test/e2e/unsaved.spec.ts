import { contractOf, field, link, request } from '../support/contracts.ts';
import { expect, posts, test } from './support/backend.ts';
import { heading } from './support/site.ts';

const schema = [
  field('Note'),
  field('Pin', 'password'),
  field('Code', 'otp'),
  field('Plan', 'file'),
  field('api_key'),
];
const host = { before: '<a href="/host.php">Host page</a>' };
const note = (page) => page.getByRole('textbox', { name: 'Note' });
const button = (page, name) => page.getByRole('button', { name, exact: true });
const stored = (page) =>
  page.evaluate(() => Object.entries(localStorage).filter(([key]) => key.startsWith('lodger-draft')));

/** A site with a form at /edit. The test may change `state` between requests. */
function site(state = {}) {
  return ({ method, path }) => {
    if (method === 'POST') return state.refusal ?? { redirect: '/' };
    const data = { action: '/save', schema, values: state.values, meta: state.meta };
    const blocks = path === '/edit' ? [{ type: 'form_panel', key: 'form', data, poll: state.poll }] : [];
    const page = {
      title: `At ${path}`,
      actions: state.actions ?? [link('Home', '/'), link('Edit', '/edit')],
    };
    return { props: { auth: { id: state.user ?? 1, name: 'Ada' }, contract: contractOf(blocks, { page }) } };
  };
}

async function reloadAnyway(page) {
  page.once('dialog', (dialog) => dialog.accept());
  await page.reload();
  await note(page).waitFor();
}

test.describe('the guard', () => {
  test('asks before a visit, and discarding drops the draft', async ({ page, open }) => {
    await open(site(), { path: '/edit' });
    await note(page).fill('Half a thought');
    await page.getByRole('link', { name: 'Home' }).click();
    await button(page, 'Keep editing').click();
    await expect(note(page)).toHaveValue('Half a thought');
    await page.getByRole('link', { name: 'Home' }).click();
    await button(page, 'Discard').click();
    await heading(page, 'At /');
    expect(await stored(page)).toEqual([]);
  });

  test('gives back what was dropped for an action that is cancelled or fails', async ({ page, open }) => {
    const publish = {
      ...request('Publish', '/publish'),
      confirmUnsaved: true,
      confirmation: { confirmLabel: 'Yes' },
    };
    await open(site({ actions: [publish], refusal: { status: 500, body: '' } }), { path: '/edit' });
    await note(page).fill('Half a thought');
    for (const answer of ['Cancel', 'Yes']) {
      await button(page, 'Publish').click();
      await button(page, 'Discard').click();
      await button(page.getByRole('alertdialog'), answer).click();
      if (answer === 'Yes') await button(page.getByRole('alertdialog', { name: /problem/ }), 'Close').click();
      await expect(note(page)).toHaveValue('Half a thought');
      expect(await stored(page)).toHaveLength(1);
    }
  });

  test('asks before Back', async ({ page, open }) => {
    await open(site());
    await page.getByRole('link', { name: 'Edit' }).click();
    await note(page).pressSequentially('Half');
    await page.evaluate(() => history.back());
    await button(page, 'Keep editing').click();
    await expect(page).toHaveURL(/edit$/);
    await button(page, 'Cancel').click();
    await button(page, 'Discard').click();
    await heading(page, 'At /');
  });

  test('has the browser ask before one of the host’s links', async ({ page, open }) => {
    await open(site(), { path: '/edit', host });
    await note(page).fill('Half');
    const asked = [];
    page.on('dialog', (dialog) => asked.push(dialog.type()) && dialog.dismiss());
    await page.getByRole('link', { name: 'Host page' }).click({ noWaitAfter: true });
    await expect.poll(() => asked).toEqual(['beforeunload']);
    await expect(note(page)).toHaveValue('Half');
  });

  test('lets an undone edit and a saved one go', async ({ page, open }) => {
    await open(site(), { path: '/edit' });
    await note(page).fill('x');
    await note(page).fill('');
    await page.getByRole('link', { name: 'Home' }).click();
    await page.getByRole('link', { name: 'Edit' }).click();
    await note(page).fill('Done');
    await button(page, 'Save').click();
    await heading(page, 'At /');
    await expect.poll(() => stored(page)).toEqual([]);
  });
});

test.describe('a draft', () => {
  test('holds no secret and no file, and is offered to its own user alone', async ({ page, open }) => {
    const state = {};
    await open(site(state), { path: '/edit' });
    await note(page).fill('Half a thought');
    for (const name of ['Pin', 'Code', 'api_key']) await page.getByLabel(name).fill('123456');
    await page
      .getByLabel('Plan')
      .setInputFiles({ name: 'a.txt', mimeType: 'text/plain', buffer: Buffer.from('a') });
    expect((await stored(page)).map(([, value]) => JSON.parse(value).edits)).toEqual([
      { Note: 'Half a thought' },
    ]);

    state.user = 2;
    await reloadAnyway(page);
    await expect(button(page, 'Restore')).toBeHidden();
    state.user = 1;
    await page.reload();
    await button(page, 'Restore').click();
    await expect(note(page)).toHaveValue('Half a thought');
  });

  test('outlasts a save of the same form in another tab', async ({ page, open }) => {
    await open(site(), { path: '/edit' });
    const other = await page.context().newPage();
    await other.goto(page.url());
    await note(page).fill('Half a thought');
    await note(other).fill('Done');
    await button(other, 'Save').click();
    await heading(other, 'At /');
    await expect
      .poll(async () => (await stored(page)).map(([, value]) => JSON.parse(value).edits))
      .toEqual([{ Note: 'Half a thought' }]);
  });

  for (const [days, count] of [
    [2, 1],
    [4, 0],
  ]) {
    test(`in format 1, ${days} days old, is ${count ? 'offered' : 'removed'}`, async ({ page, open }) => {
      await open(site());
      const draft = `{"version":1,"savedAt":${Date.now() - days * 86_400_000},"edits":{"Note":"Old"},"faults":{}}`;
      await page.evaluate((value) => localStorage.setItem('lodger-draft ["1","/edit","form"]', value), draft);
      await page.getByRole('link', { name: 'Edit' }).click();
      await note(page).waitFor();
      await expect(button(page, 'Restore')).toHaveCount(count);
      expect(await stored(page)).toHaveLength(count);
    });
  }

  test('is not kept for a form that opts out', async ({ page, open }) => {
    await open(site({ meta: { draft: false } }), { path: '/edit' });
    await note(page).fill('Private');
    expect(await stored(page)).toEqual([]);
  });
});

test.describe('input survives', () => {
  test('an expired login, on the page and as a draft', async ({ page, open }) => {
    await open(site({ refusal: { status: 401, body: '' } }), { path: '/edit' });
    await note(page).fill('Long work');
    await button(page, 'Save').click();
    await expect(page.getByRole('link', { name: 'Sign in' })).toHaveAttribute('target', '_blank');
    await expect(page.locator('[name=Note]')).toHaveValue('Long work');
    await reloadAnyway(page);
    await button(page, 'Restore').click();
    await expect(note(page)).toHaveValue('Long work');
  });

  test('a lost connection, and goes with the retry', async ({ page, context, open }) => {
    const { requests } = await open(site(), { path: '/edit' });
    await note(page).fill('Long work');
    await context.setOffline(true);
    await button(page, 'Save').click();
    await button(page, 'Try again').waitFor();
    await context.setOffline(false);
    await button(page, 'Try again').click();
    await heading(page, 'At /');
    expect(posts(requests).map(({ body }) => body.Note)).toEqual(['Long work']);
  });

  test('a poll that brings new values', async ({ page, open }) => {
    const state = { poll: { intervalMs: 100 } };
    await open(site(state), { path: '/edit' });
    await note(page).fill('Mine');
    state.values = { Note: 'Theirs', api_key: 'New' };
    await expect(page.getByLabel('api_key')).toHaveValue('New');
    await expect(note(page)).toHaveValue('Mine');
  });
});
