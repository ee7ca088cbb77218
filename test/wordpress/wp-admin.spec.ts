import { rename } from 'node:fs/promises';
import { join } from 'node:path';
import { button, changeFirstPage, dialog, edges, heading, lodger, root, row, rows } from '../hosts/page.ts';
import { expect, test, urlOf } from './fixtures.ts';

test('an admin notice stays above Lodger, across visits', async ({ page, site, enter }) => {
  await site.php(`update_option('test_notice', 'Backups are overdue.');`);
  await enter('/posts&search=kelp');
  await row(page, 'Kelp forests').getByRole('link').first().click();
  await expect(heading(page)).toHaveText('Kelp forests');

  const notice = page.locator('.wp-header-end + .notice');
  await expect(notice).toHaveText('Backups are overdue.');
  expect((await edges(notice)).bottom).toBeLessThanOrEqual((await edges(lodger(page))).top);
});

test('the admin colour scheme gives the accent', async ({ page, site, enter }) => {
  const accentIn = async (scheme) => {
    await site.php(`update_user_option(1, 'admin_color', '${scheme}', true);`);
    await enter('/settings');
    const accent = await root(page).evaluate((element) =>
      getComputedStyle(element).getPropertyValue('--accent'),
    );
    const [red, green, blue] = accent.match(/\d+/g).map(Number);
    return { red, green, blue };
  };

  const midnight = await accentIn('midnight');
  expect(midnight.red).toBeGreaterThan(2 * Math.max(midnight.green, midnight.blue));
  const modern = await accentIn('modern');
  expect(modern.blue).toBeGreaterThan(2 * Math.max(modern.red, modern.green));
});

test('an overlay and a side panel leave the bar and the menu in sight', async ({ page, enter }) => {
  await changeFirstPage(page, ({ props }) =>
    Object.assign(props, { overlay: true, help: { title: 'Hints' } }),
  );
  await enter('/settings');
  const [bar, menu] = [await edges(page.locator('#wpadminbar')), await edges(page.locator('#adminmenuwrap'))];
  expect(await edges(lodger(page).getByRole('dialog'))).toMatchObject({ top: bar.bottom, left: menu.right });
  await button(lodger(page), 'Help').click();
  await expect
    .poll(async () => (await edges(page.getByRole('dialog', { name: 'Hints' }))).top)
    .toBe(bar.bottom);
});

test('on a phone, the bar counts only until it has scrolled away', async ({ page, enter }) => {
  await page.setViewportSize({ width: 360, height: 400 });
  await enter('/posts');
  await expect(root(page)).toHaveCSS('--host-header-height', '46px');
  await page.evaluate(() => scrollTo(0, 200));
  await expect(root(page)).toHaveCSS('--host-header-height', '0px');
});

test("times are shown in the site's zone, named or as an offset", async ({ page, site, enter }) => {
  await changeFirstPage(page, ({ props }) => {
    const data = {
      columns: [{ key: 'at', variant: 'timestamp', timestampFormat: 'time' }],
      rows: [{ at: 86_400 }],
    };
    props.contract.layout.regions.content = [{ type: 'dense_table', key: 't', data }];
  });
  await enter('/settings');
  await expect(rows(page)).toHaveText('12:00 pm');
  await site.php(`update_option('timezone_string', ''); update_option('gmt_offset', 5.5);`);
  await page.reload();
  await expect(rows(page)).toHaveText('5:30 am');
});

test('the menu holds the pages that the reader may open, and the plugin opens on the first', async ({
  page,
  enter,
}) => {
  const menu = page.locator('#toplevel_page_newsroom .wp-submenu a');
  await enter('/settings');
  await expect(menu).toHaveText(['Overview', 'Posts', 'Languages', 'Settings']);
  await menu.nth(1).click();
  await expect(heading(page)).toHaveText('Posts');

  await enter('', { as: 'author' });
  await expect(heading(page)).toHaveText('Posts');
  await expect(menu).toHaveCount(0);
  await expect(page.locator('#toplevel_page_plain-desk')).toHaveCount(0);
});

test('a user who loses the capability is refused in plain words', async ({ page, site, enter }) => {
  await enter('/posts', { as: 'editor' });
  await site.php(`get_user_by('login', 'editor')->set_role('subscriber');`);
  await button(lodger(page), 'Next page').click();
  await expect(dialog(page, 'The server refused the request')).toBeVisible();
  await expect(page.locator('iframe:visible')).toHaveCount(0);
});

test("WordPress's own pages are left as they were", async ({ page, enter }) => {
  await enter('');
  await expect(page.locator('#wp-admin-canonical')).toHaveCount(0);
  await expect(page.locator('script[type=module][src*=newsroom]')).toHaveAttribute('src', /\.js$/);

  await page.goto('/wp-admin/user-new.php');
  await expect(page.locator('#wp-admin-canonical')).toHaveCount(1);
  await expect(page.locator('#wpfooter')).toBeVisible();
  await expect(page.locator('[src*="/lodger/"]')).toHaveCount(0);
});

test('says what to do when the JavaScript is missing', async ({ page, site, enter }) => {
  const [assets, away] = ['assets', 'away'].map((name) => join(site.plugins, 'plain-desk/lodger', name));
  await enter('');
  await rename(assets, away);
  try {
    await page.goto(urlOf('plain-desk'));
    await expect(page.getByText('Restore the folder plain-desk/lodger/assets')).toBeVisible();
  } finally {
    await rename(away, assets);
  }
});
