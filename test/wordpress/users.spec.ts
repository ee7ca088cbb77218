import { expect, lodger, row, storedUser, test, toasts, USERS } from './fixtures.ts';

const heading = (page) => lodger(page).getByRole('heading', { level: 1 });
const names = (page) => lodger(page).getByRole('table').getByRole('link');
const button = (page, name) => lodger(page).getByRole('button', { name, exact: true });
const query = (page) => Object.fromEntries(new URL(page.url()).searchParams);
const confirm = (page) => page.getByRole('alertdialog').getByRole('button', { name: 'Sign out' }).click();

/** Collects the text of each toast as it appears, so that one that has since gone still counts. */
async function recordToasts(page) {
  const seen = await lodger(page).evaluateHandle(({ shadowRoot }) => {
    const found = new Set();
    const look = () =>
      shadowRoot.querySelectorAll('[data-sonner-toast]').forEach((toast) => found.add(toast));
    new MutationObserver(look).observe(shadowRoot, { childList: true, subtree: true });
    return found;
  });
  return () => seen.evaluate((found) => Array.from(found, ({ textContent }) => textContent));
}

test("shows the site's own users and figures", async ({ page, site, enter }) => {
  await site.php(`wp_insert_user(['user_login' => 'aaron', 'user_pass' => 'x', 'role' => 'administrator']);`);
  await enter();

  await expect(lodger(page)).toContainText(
    /Users\s*25\s*Joined in 30 days\s*6\s*Have published\s*11\s*Administrators\s*3/,
  );
  await expect(names(page)).toHaveCount(10);
  await expect(names(page).first()).toHaveText('aaron');
  await expect(row(page, 'Amara Okafor')).toContainText(/amara@example.org\s*Editor\s*Signed in\s*14/);
});

test('opens a user, acts and goes back, with no full load, one toast and a quiet console', async ({
  page,
  site,
  enter,
  consoleOutput,
}) => {
  await enter();
  const loads = [];
  page.on('request', (request) => request.isNavigationRequest() && loads.push(request.url()));
  const seenToasts = await recordToasts(page);

  await names(page).getByText('Amara Okafor').click();
  await expect(heading(page)).toHaveText('Amara Okafor');
  await expect(lodger(page).getByRole('link', { name: 'Tides & weather, part 14' })).toBeVisible();
  await button(page, 'Sign out').click();
  await confirm(page);
  await expect(toasts(page)).toHaveText(['Signed out 1 user.']);
  expect(await storedUser(site, 'amara')).toMatchObject({ sessions: 0 });

  await page.goBack();
  await expect(heading(page)).toHaveText('People');
  await page.goForward();
  await expect(heading(page)).toHaveText('Amara Okafor');
  await lodger(page).getByRole('link', { name: 'People' }).click();
  await expect(row(page, 'Amara Okafor')).toContainText('Signed out');

  expect(await seenToasts()).toEqual(['Signed out 1 user.']);
  expect(loads).toEqual([]);
  // That one line is wp-admin's own.
  expect(consoleOutput.filter((line) => !line.startsWith('JQMIGRATE: Migrate is installed'))).toEqual([]);
});

test('signs out from a row only once confirmed, and keeps the view', async ({ page, site, enter }) => {
  await enter(`${USERS}&sort=posts&direction=desc`);
  const signOut = row(page, 'Bruno Teixeira').getByRole('button', { name: 'Sign out' });

  await signOut.click();
  await page.getByRole('alertdialog', { name: 'Sign out Bruno Teixeira?' }).getByText('Cancel').click();
  expect(await storedUser(site, 'bruno')).toMatchObject({ sessions: 1 });

  await signOut.click();
  await confirm(page);
  await expect(toasts(page)).toHaveText(['Signed out 1 user.']);
  await expect(row(page, 'Bruno Teixeira')).toContainText('Signed out');
  expect(await storedUser(site, 'bruno')).toMatchObject({ sessions: 0 });
  expect(query(page)).toEqual({ page: 'lodger-users', route: '/users', sort: 'posts', direction: 'desc' });
});

test('signs out the selected users, but not the session in use', async ({ page, site, signIn, enter }) => {
  await signIn();
  await enter(`${USERS}&per_page=25`);
  for (const name of ['Amara Okafor', 'Morgan Reyes']) await row(page, name).getByRole('checkbox').check();

  await button(page, 'Sign out').last().click();
  await expect(page.getByRole('alertdialog')).toContainText('Sign out the selected users (2)?');
  await confirm(page);

  await expect(toasts(page)).toHaveText(['Signed out 2 users.']);
  expect(await storedUser(site, 'amara')).toMatchObject({ sessions: 0 });
  expect(await storedUser(site, 'admin')).toMatchObject({ sessions: 1 });
  expect(await storedUser(site, 'bruno')).toMatchObject({ sessions: 1 });
});

test("saves a profile after the server's objection is met", async ({ page, site, enter }) => {
  await enter(`${USERS}/2`);
  const name = lodger(page).getByRole('textbox', { name: 'Display name' });

  await name.fill('<br>');
  await lodger(page).getByRole('combobox', { name: 'Role' }).selectOption('Author');
  await button(page, 'Save').click();
  await expect(name).toHaveAccessibleDescription(/Enter a name\./);
  expect(await storedUser(site, 'amara')).toMatchObject({ name: 'Amara Okafor', roles: ['editor'] });

  await name.fill("Amara O'Neil \\ Sons & Co");
  await button(page, 'Save').click();
  await expect(toasts(page)).toHaveText(['Profile saved.']);
  await expect(heading(page)).toHaveText("Amara O'Neil \\ Sons & Co");
  expect(await storedUser(site, 'amara')).toMatchObject({ roles: ['author'] });

  await page.goto(`${USERS}&search=${encodeURIComponent("O'Neil \\ Sons &")}`);
  await expect(names(page)).toHaveText(["Amara O'Neil \\ Sons & Co"]);
});

test('sorts and pages on the server, keeping `page` and `route`', async ({ page, enter }) => {
  await enter();
  await button(page, 'Joined').click();
  await expect(names(page).first()).toHaveText('Morgan Reyes');
  await button(page, 'Joined').click();
  await expect(names(page).first()).toHaveText('Priya Raman');
  await button(page, 'Last page').click();

  const oldest = ['Amara Okafor', 'Nadia Petrova', 'Daniel Novak', 'Morgan Reyes'];
  await expect(names(page)).toHaveText(oldest);
  expect(query(page)).toMatchObject({
    page: 'lodger-users',
    route: '/users',
    sort: 'registered',
    paged: '3',
  });
  await page.reload();
  await expect(names(page)).toHaveText(oldest);
});

test('searches and filters on the server, and Back restores both', async ({ page, enter }) => {
  await enter();
  await lodger(page).getByRole('combobox', { name: 'Role' }).selectOption('editor');
  await expect(names(page)).toHaveText(['Amara Okafor', 'Grace Lindqvist', 'Nadia Petrova']);
  await lodger(page).getByRole('searchbox').fill('ra');
  await expect(names(page)).toHaveText(['Amara Okafor', 'Grace Lindqvist']);

  await names(page).last().click();
  await expect(heading(page)).toHaveText('Grace Lindqvist');
  await page.goBack();
  await expect(names(page)).toHaveText(['Amara Okafor', 'Grace Lindqvist']);
  await expect(lodger(page).getByRole('searchbox')).toHaveValue('ra');
});

test('a query that makes no sense gives the nearest list', async ({ page, enter }) => {
  await enter(`${USERS}&paged=99&per_page=-1&sort=user_pass&search[]=x&filter=editor`);
  await expect(names(page)).toHaveText(['Umar Farouk', 'Vera Kovacs', 'Wen Zhao', 'Yara Costa']);
});

test('an unknown user gives a page with a way back', async ({ page, signIn }) => {
  await signIn();
  expect((await page.goto(`${USERS}/999`)).status()).toBe(404);
  await lodger(page).getByRole('link', { name: 'Show all users' }).click();
  await expect(heading(page)).toHaveText('People');
});

test('markup in a name stays text', async ({ page, site, enter }) => {
  const name = 'A </script><!--<script><b id="from-name">"bold"</b>';
  // Straight into the table, since WordPress's own functions would strip it.
  await site.php(`$wpdb->update($wpdb->users, ['display_name' => '${name}'], ['user_login' => 'amara']);`);
  await enter();

  await expect(names(page).first()).toHaveText(name);
  await names(page).first().click();
  await expect(heading(page)).toHaveText(name);
  await button(page, 'Sign out').click();
  await expect(page.getByRole('alertdialog')).toContainText(`Sign out ${name}?`);
  await expect(page.locator('#from-name')).toHaveCount(0);
});
