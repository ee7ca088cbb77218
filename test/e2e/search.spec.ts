import { expect, gate, json, test, violationsOn } from './support/backend.ts';
import { button, mountFor } from './support/school.ts';
import { heading, site } from './support/site.ts';

const items = [
  { group: 'Pages', label: 'Bookings', icon: 'ticket', href: '/bookings' },
  { group: 'Guests', label: '<b>Ada</b>', subtitle: 'Table 4', href: '/guests/1' },
  { group: 'Pages', label: 'Settings', href: '/settings' },
  { group: 'Pages', label: 'Odd', href: 'javascript:alert(1)' },
];
const pages = site({ lodgerSearch: { href: '/search?app=1' } });
const searching =
  (find = () => json({ items })) =>
  (sent) =>
    sent.path === '/search' ? find(sent.query.q) : pages(sent);
const dialog = (page) => page.getByRole('dialog', { name: 'Search' });

/** Whether the key was left alone, once the button is there to listen for it. */
async function isLeftAlone(page, target = page.locator('body')) {
  await button(page, 'Search').waitFor();
  return target.evaluate((element) =>
    element.dispatchEvent(
      new KeyboardEvent('keydown', { key: 'k', ctrlKey: true, bubbles: true, cancelable: true }),
    ),
  );
}

for (const key of ['Control+k', 'Meta+k'])
  test(`${key} opens it, the arrows move and Enter visits`, async ({ page, open, consoleOutput }) => {
    const { requests } = await open(searching());
    await button(page, 'Search').waitFor();
    await page.keyboard.press(key);
    await expect(page.getByRole('group', { name: 'Pages' }).getByRole('option')).toHaveText([
      'Bookings',
      'Settings',
    ]);
    await expect(page.getByRole('combobox')).toBeFocused();
    expect(requests[1].query).toEqual({ app: '1', q: '' });
    expect(await violationsOn(page)).toEqual([]);
    const active = page.getByRole('option', { selected: true });
    await page.keyboard.press('ArrowDown');
    await expect(active).toHaveText('Settings');
    await page.keyboard.press('ArrowDown');
    await expect(active).toHaveText('<b>Ada</b>Table 4');
    await expect(page.getByRole('combobox')).toHaveAttribute(
      'aria-activedescendant',
      await active.getAttribute('id'),
    );
    await page.keyboard.press('Enter');
    await heading(page, 'At /guests/1');
    await expect(dialog(page)).toBeHidden();
    expect(requests.at(-1).headers['x-inertia']).toBe('true');
    expect(consoleOutput).toEqual([]);
  });

test('it says when it is loading, has failed or has found nothing, and drops a late answer', async ({
  page,
  open,
}) => {
  const slow = gate();
  const tries = [{ status: 500, body: '' }, json({ other: 1 }), json({ items: [] })];
  const { requests } = await open(
    searching((q) =>
      q === 'new' ? tries.shift() : q ? slow.released.then(() => json({ items })) : json({ items }),
    ),
  );
  await button(page, 'Search').click();
  const status = dialog(page).getByRole('status');
  await expect(status).toHaveText('Results: 3');
  await page.getByRole('combobox').fill('old');
  await expect(status).toHaveText('Loading…');
  await page.keyboard.press('Enter');
  await expect.poll(() => requests.at(-1).query.q).toBe('old');
  await page.getByRole('combobox').fill('new');
  slow.release();
  await button(page, 'Try again').click();
  await expect.poll(() => tries.length).toBe(1);
  await button(page, 'Try again').click();
  await expect(status).toHaveText('Nothing was found for “new”');
  await expect(page.getByRole('option')).toHaveCount(0);
  expect(await violationsOn(page)).toEqual([]);
  await page.keyboard.press('Escape');
  await expect(button(page, 'Search')).toBeFocused();
  await heading(page, 'At /');
});

test('the key is left to WordPress’s palette, and the button still works', async ({ page, open }) => {
  await open(searching(), { host: { head: '<script>window.wp = { commands: {} }</script>' } });
  expect(await isLeftAlone(page)).toBe(true);
  await button(page, 'Search').click();
  await expect(dialog(page)).toBeVisible();
});

test('the key is left to an editor, and to a handler that takes it first', async ({ page, open }) => {
  const before = '<p contenteditable>Text</p><input id="own" onkeydown="event.preventDefault()">';
  await open(searching(), { host: { before } });
  expect(await isLeftAlone(page, page.locator('[contenteditable]'))).toBe(true);
  await page.locator('#own').press('Control+k');
  // An open dialog would be in the way.
  await page.getByRole('link', { name: 'Two' }).click();
  await heading(page, 'At /two');
  await expect(dialog(page)).toBeHidden();
  expect(await isLeftAlone(page)).toBe(false);
});

test('an embedded page beside it has no search of its own', async ({ page, open }) => {
  const embedded = {
    component: 'Page',
    url: '/widget',
    version: '1',
    ...pages({ method: 'GET', path: '/widget' }),
  };
  await open(searching(), { host: { before: mountFor('widget', embedded) } });
  await expect(page.getByRole('link', { name: 'Two' })).toHaveCount(2);
  await expect(button(page, 'Search')).toHaveCount(1);
  await page.keyboard.press('Control+k');
  await expect(page.locator('dialog')).toHaveCount(1);
});
