import { join } from 'node:path';
import {
  bulkButton,
  button,
  changeFirstPage,
  dialog,
  heading,
  lodger,
  row,
  rows,
  toasts,
} from '../hosts/page.ts';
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
  await bulkButton(page, 'Hide').click();
  await expect(toasts(page)).toHaveText(['Hide: done']);

  await page.goto(urlOf('lodgerexample', '/courses&filter[visible]=0'));
  await row(page, 'Buoys and beacons').getByRole('checkbox').check();
  await button(lodger(page), 'Show').click();
  await expect(toasts(page)).toHaveText(['Courses shown: 1']);
});

test('each course is shown, counted and changed by what the user may do in that course', async ({
  page,
  enter,
}) => {
  const props = async () => JSON.parse(await page.locator('script[data-page]').textContent()).props;
  const listed = async () => (await props()).contract.layout.regions.content[0].data;
  const ROUTE = '/courses&search=Cellar';
  const select = async () => {
    for (const name of ['secret', 'shared']) await row(page, `Cellar ${name}`).getByRole('checkbox').check();
  };
  await enter(ROUTE);
  await select();
  await bulkButton(page, 'Hide').click();
  await button(dialog(page), 'Confirm').click();
  await expect(toasts(page)).toHaveText(['Courses hidden: 2']);
  await page.reload();
  const before = (await listed()).rows;
  const id = Object.fromEntries(before.map((course) => [course.shortname, course.id]));
  expect(Object.keys(id)).toEqual(['locked', 'secret', 'shared']);

  for (const plugin of ['lodgerexample', 'orderdesk']) {
    await enter(ROUTE, { as: 'editor', plugin });
    await expect(rows(page)).toHaveText([/Cellar locked/, /Cellar shared/]);
    expect((await listed()).pagination.total).toBe(2);

    const headers = { 'X-Inertia': 'true', 'X-Moodle-Sesskey': (await props()).csrf_token };
    const send = async (method, route, data) =>
      (await page.request.fetch(urlOf(plugin, route), { method, headers, data, maxRedirects: 0 })).status();
    const rename = (course) => send('PUT', `/courses/${id[course]}`, { fullname: 'Cellar renamed' });
    const hide = (course) => send('POST', '/courses/actions/hide', { ids: [id[course]] });
    expect([await rename('secret'), await hide('secret')]).toEqual([404, 404]);
    expect([await rename('locked'), await hide('locked')]).toEqual([403, 403]);
    expect(await hide('shared')).toBeLessThan(400);
    await page.goto(urlOf(plugin, `/courses/${id.secret}`));
    await expect(page.getByText('This record is not there')).toBeVisible();
  }

  await page.goto(urlOf('lodgerexample'));
  await expect(lodger(page).locator('[data-block=eye-off]')).toHaveText(/Hidden courses\s*1$/);
  await enter(ROUTE);
  expect((await listed()).rows).toEqual(before);
  await select();
  await bulkButton(page, 'Show').click();
  await expect(toasts(page)).toHaveText(['Courses shown: 2']);
});

test('a summary is edited in its own format, and the example’s pages have no mistakes', async ({
  page,
  enter,
}) => {
  const summary = lodger(page).getByRole('textbox', { name: 'Course summary' });
  for (const [name, isHtml] of [
    ['Cellar shared', true],
    ['Kelp forests', false],
  ]) {
    await enter(`/courses&search=${name}`);
    await page.waitForLoadState('networkidle');
    await expect(lodger(page).getByText('this page may have mistakes')).toHaveCount(0);
    await row(page, name).getByRole('link').first().click();
    const text = `1 < ${Date.now()}`;
    await summary.fill(text);
    await button(lodger(page), 'Save').click();
    await expect(toasts(page)).toHaveText([`Saved: ${name}`]);
    await page.reload();
    await (isHtml ? expect(summary.locator('p')).toHaveText(text) : expect(summary).toHaveValue(text));
  }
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
  const keys = ['bycategory', 'opencourse', 'recentcourses'];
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
  await expect(lodger(page).getByText('Recently changed')).toBeVisible();
  expect(asked.filter((found) => found.length > 0)).toEqual([keys]);
});

test('a user is edited, suspended and restored, and an administrator is not suspended', async ({
  page,
  enter,
}) => {
  await enter('/users&search=Liam');
  await row(page, "Liam O'Connor").getByRole('link').first().click();
  const email = lodger(page).getByRole('textbox', { name: 'Email address' });
  await email.fill('AMARA@example.org');
  await button(lodger(page), 'Save').click();
  await expect(email).toHaveAccessibleDescription(/already in use/);
  await email.fill(`liam${Date.now()}@example.org`);
  await button(lodger(page), 'Save').click();
  await expect(toasts(page)).toHaveText(["Saved: Liam O'Connor"]);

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
  await expect(dialog(page, 'The server refused the request')).toContainText(
    'does not apply to “Amara Okafor”',
  );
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
