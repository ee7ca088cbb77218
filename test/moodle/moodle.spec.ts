import { join } from 'node:path';
import { button, changeFirstPage, dialog, heading, lodger, row, toasts } from '../hosts/page.ts';
import { checkRussian, checkTypescriptProject, translateToRussian } from '../hosts/typescript.ts';
import { run } from '../package/consumer.ts';
import { expect, test, urlOf } from './fixtures.ts';
import { localFolder } from './prepare.setup.ts';

test('docs/moodle.md leads from nothing to a page and a change', async ({ page, enter }) => {
  await enter('');
  await page.goto('admin/category.php?category=localplugins');
  await page.getByRole('link', { name: 'Orderdesk' }).first().click();
  await expect(heading(page)).toHaveText('Orderdesk');
  await lodger(page).getByRole('navigation').getByRole('link', { name: 'Courses' }).click();
  await row(page, 'Buoys and beacons').getByRole('checkbox').check();
  await button(lodger(page), 'Hide').click();
  await expect(toasts(page)).toHaveText(['Changes saved']);

  await page.goto(urlOf('lodgerexample', '/courses&filter[visible]=0'));
  await row(page, 'Buoys and beacons').getByRole('checkbox').check();
  await button(lodger(page), 'Show').click();
  await expect(toasts(page)).toHaveText(['Courses shown: 1']);
});

test('the shared props name the user, the time zone and what other plugins add to the scope', async ({
  page,
  enter,
}) => {
  await enter('', { as: 'limited' });
  const { props } = JSON.parse(await page.locator('script[data-page]').textContent());
  expect(props).toMatchObject({
    auth: { name: 'Bruno Teixeira', capabilities: ['local/lodgerexample:manage'] },
    locale: 'en',
    scope: { identifiers: [], addedFor: 'local_lodgerexample' },
    lodgerHost: { timeZone: expect.stringMatching(/^(UTC|\w+\/\w+)/) },
    navigation: { tree: [{ label: 'Overview' }, { label: 'Courses' }] },
  });
});

test('labels that are drawn together are fetched in one request', async ({ page, enter }) => {
  const keys = ['outofrange', 'usersaved', 'coursesaved'];
  await changeFirstPage(
    page,
    ({ props }, all) => {
      props.contract.page.breadcrumbs = all.map((key) => ({ label: { key, domain: 'local_lodgerexample' } }));
    },
    keys,
  );
  const asked = [];
  page.on('request', (request) =>
    asked.push(keys.filter((key) => (request.url() + request.postData()).includes(key))),
  );
  await enter('/settings');
  await expect(lodger(page).getByText('Course saved.')).toBeVisible();
  expect(asked.filter((found) => found.length > 0)).toEqual([keys]);
});

test('a user is edited, suspended and restored, and an administrator is not suspended', async ({
  page,
  enter,
}) => {
  await enter('/users&search=Liam');
  await row(page, "Liam O'Connor").getByRole('link').click();
  const email = lodger(page).getByRole('textbox', { name: 'Email address' });
  await email.fill('AMARA@example.org');
  await button(lodger(page), 'Save').click();
  await expect(email).toHaveAccessibleDescription(/already registered/);
  await email.fill(`liam${Date.now()}@example.org`);
  await button(lodger(page), 'Save').click();
  await expect(toasts(page)).toHaveText(['User saved.']);

  await page.goto(urlOf('lodgerexample', '/users&per_page=50'));
  const suspend = async (name) => {
    await row(page, name).getByRole('checkbox').check();
    await button(lodger(page), 'Suspend').click();
    await button(dialog(page), 'Confirm').click();
  };
  await suspend('Liam');
  await expect(row(page, 'Liam')).toContainText('Suspended');
  await row(page, 'Liam').getByRole('checkbox').check();
  await button(lodger(page), 'Restore').click();
  await expect(row(page, 'Liam')).toContainText('Active');

  await suspend('Amara');
  await expect(dialog(page, 'The server refused the request')).toContainText('You cannot suspend yourself');
});

test("a backend without the kit starts through AMD, gets its sesskey, and has Moodle's error page explained", async ({
  page,
  enter,
}) => {
  await enter('');
  await page.goto('local/lodgerplain/older.php');
  await button(lodger(page), 'Run').click();
  await expect(toasts(page)).toHaveText(['It ran.']);

  await lodger(page).getByRole('link', { name: 'Fail' }).click();
  await button(dialog(page, 'The server ran into a problem'), 'Close').click();

  await page.context().clearCookies();
  await button(lodger(page), 'Run').click();
  await expect(dialog(page, 'You have been signed out')).toBeVisible();
});

test('a plugin from `lodger init --typescript` runs as it is, builds its block, watches, and speaks Russian', async ({
  page,
  enter,
}) => {
  test.skip(!localFolder, 'Building needs MOODLE_PATH.');
  test.setTimeout(300_000);
  await enter('', { plugin: 'lodgertyped' });
  const folder = join(localFolder, 'lodgertyped');
  await checkTypescriptProject(page, folder);

  run(folder, 'npx', ['lodger', 'i18n', 'import', translateToRussian(folder)]);
  run(folder, 'npm', ['run', 'i18n']);
  run(process.env.MOODLE_PATH, 'php', ['admin/cli/purge_caches.php', '--lang']);
  await page.goto(`${page.url()}?lang=ru`);
  await checkRussian(page, /user\/profile\.php$/);
});
