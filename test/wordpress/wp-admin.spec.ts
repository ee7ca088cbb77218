import { rename } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, lodger, row, test, toasts, USERS } from './fixtures.ts';

const edges = (locator) => locator.evaluate((element) => element.getBoundingClientRect().toJSON());

test('an admin notice stays above Lodger, across visits', async ({ page, site, enter }) => {
  await site.php(`update_option('test_notice', 'Backups are overdue.');`);
  await enter();
  await row(page, 'Amara Okafor').getByRole('link').click();
  await expect(lodger(page).getByRole('heading', { level: 1 })).toHaveText('Amara Okafor');

  const notice = page.locator('.wp-header-end + .notice');
  await expect(notice).toHaveText('Backups are overdue.');
  await expect(notice).toBeVisible();
  expect((await edges(notice)).bottom).toBeLessThanOrEqual((await edges(lodger(page))).top);
});

for (const width of [1280, 360]) {
  test(`at ${width} px the mount fills the content area, and a toast sits below the bar`, async ({
    page,
    enter,
  }) => {
    await page.setViewportSize({ width, height: 900 });
    await enter(`${USERS}/2`);
    const bar = await edges(page.locator('#wpadminbar'));
    const menu = await edges(page.locator('#adminmenuwrap'));
    const mount = await edges(lodger(page));
    expect(mount).toMatchObject({ top: bar.bottom, left: menu.right, right: width });
    expect(mount.bottom).toBeGreaterThanOrEqual(900);

    await lodger(page).getByRole('button', { name: 'Sign out' }).click();
    await page.getByRole('alertdialog').getByRole('button', { name: 'Sign out' }).click();
    await expect(toasts(page)).toBeInViewport({ ratio: 1 });
    await expect.poll(async () => (await edges(toasts(page))).top).toBeGreaterThan(bar.bottom);
  });
}

test('the admin colour scheme gives the accent, and never the dark theme', async ({ page, site, enter }) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  const root = lodger(page).locator('.middag-root').first();
  const accentIn = async (scheme) => {
    await site.php(`update_user_option(1, 'admin_color', '${scheme}', true);`);
    await enter();
    await expect(root).toHaveAttribute('data-theme', 'light');
    const accent = await root.evaluate((element) => getComputedStyle(element).getPropertyValue('--accent'));
    const [red, green, blue] = accent.match(/\d+/g).map(Number);
    return { red, green, blue };
  };

  const midnight = await accentIn('midnight');
  expect(midnight.red).toBeGreaterThan(2 * Math.max(midnight.green, midnight.blue));
  const modern = await accentIn('modern');
  expect(modern.blue).toBeGreaterThan(2 * Math.max(modern.red, modern.green));
});

test('follows a right-to-left site language', async ({ page, site, enter }) => {
  await site.php(`update_option('WPLANG', 'ar');`);
  await enter();
  const root = lodger(page).locator('.middag-root').first();
  await expect(root).toHaveAttribute('dir', 'rtl');
  await expect(root).toHaveAttribute('lang', 'ar');
  await expect(row(page, 'Amara Okafor')).toContainText('محرر');

  const menu = await edges(page.locator('#adminmenuwrap'));
  expect(await edges(lodger(page))).toMatchObject({ left: 0, right: menu.left });
  expect((await edges(lodger(page).getByRole('heading', { level: 1 }))).left).toBeGreaterThan(menu.left / 2);
});

test("a link to one of WordPress's own pages loads it, and that page is left as it was", async ({
  page,
  enter,
}) => {
  await enter();
  await expect(page.locator('#wp-admin-canonical')).toHaveCount(0);
  await expect(page.locator('script[type=module][src*=lodger-users]')).toHaveAttribute('src', /\.js$/);

  await lodger(page).getByRole('link', { name: 'Add user' }).click();
  await expect(page.locator('#createuser')).toBeVisible();
  await expect(page.locator('#wp-admin-canonical')).toHaveCount(1);
  await expect(page.locator('[src*="lodger-users/"], [href*="lodger-users/"]')).toHaveCount(0);
});

test('says what to do when the build is missing', async ({ page, site, signIn }) => {
  const [assets, away] = [join(site.plugin, 'assets'), join(site.plugin, 'away')];
  await signIn();
  await rename(assets, away);
  try {
    await page.goto(USERS);
    await expect(page.locator('.notice-error:visible')).toContainText(
      'copy dist/standalone to lodger-users/assets',
    );
  } finally {
    await rename(away, assets);
  }
});
