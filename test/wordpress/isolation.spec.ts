import { hostPage } from '../e2e/support/backend.ts';
import { hostStyles, lodgerStyles, pinMount, restyled } from '../support/isolation.ts';
import { expect, lodger, test, toasts, USERS } from './fixtures.ts';

/** The content area of a 1280 px window. */
const WIDTH = 1120;

/** All that Lodger reads from wp-admin: the colour scheme, and the size of the bar and the menu. */
const BLANK_HOST = {
  body: 'class="admin-color-fresh"',
  before:
    '<div id="wpadminbar" style="height: 32px"></div><div id="adminmenuwrap" style="width: 160px"></div>',
};

/** Adds a toast that stays to the first page, before Lodger reads it. */
function addLastingToast() {
  document.addEventListener('readystatechange', () => {
    const script = document.querySelector('script[data-page]');
    const flash = { toast: { severity: 'success', message: 'Saved', duration: 0 } };
    script.text = JSON.stringify({ ...JSON.parse(script.text), flash });
  });
}

async function openDialog(page, lastToLoad) {
  const mount = lodger(page);
  await pinMount(mount, WIDTH);
  await mount.getByRole(...lastToLoad).waitFor();
  await toasts(page).waitFor();
  await mount.getByRole('button', { name: 'Sign out' }).first().press('Enter');
  await mount.getByRole('alertdialog').waitFor();
}

const PAGES = {
  table: [USERS, ['combobox', { name: 'Role' }]],
  form: [`${USERS}/2`, ['textbox', { name: 'Display name' }]],
};

test.describe.configure({ timeout: 180_000 });

for (const [name, [path, lastToLoad]] of Object.entries(PAGES)) {
  test(`wp-admin and a page with a ${name} leave each other alone`, async ({ page, signIn }) => {
    const mount = lodger(page);
    await signIn();
    await page.addInitScript(addLastingToast);

    await page.route('**/lodger-users/assets/*', (route) =>
      route.fulfill({ contentType: 'text/javascript', body: '' }),
    );
    await page.goto(path);
    await pinMount(mount, WIDTH);
    const withoutLodger = await hostStyles(mount);
    await page.unrouteAll();

    await page.goto(path);
    await openDialog(page, lastToLoad);
    const [withLodger, inWpAdmin] = [await hostStyles(mount), await lodgerStyles(mount)];

    const firstPage = await page.locator('script[data-page]').evaluate(({ outerHTML }) => outerHTML);
    const entry = await page.locator('script[src*="lodger-users/assets"]').getAttribute('src');
    const body = hostPage(
      { entry },
      { ...BLANK_HOST, mount: `<div id="lodger-users-app"></div>${firstPage}` },
    );
    await page.route(/admin\.php/, (route) => route.fulfill({ contentType: 'text/html', body }));
    await page.goto(path);
    await expect(page.locator('#wpwrap')).toHaveCount(0);
    await openDialog(page, lastToLoad);

    expect(Object.keys(withoutLodger).length).toBeGreaterThan(200);
    expect(Object.keys(inWpAdmin).length).toBeGreaterThan(100);
    expect.soft(restyled(withoutLodger, withLodger), "wp-admin's elements").toEqual([]);
    expect.soft(restyled(await lodgerStyles(mount), inWpAdmin), "Lodger's elements").toEqual([]);
  });
}
