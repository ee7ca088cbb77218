import { writeFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { button, lodger, rows, toasts } from '../hosts/page.ts';
import { expect, test } from './fixtures.ts';

const panel = (page) => lodger(page).getByRole('dialog', { name: 'Bronze fastenings' });
const title = (page) => panel(page).getByRole('textbox', { name: 'Title' });

async function startEditing(page, enter) {
  await enter('/posts&search=Bronze');
  await button(rows(page), 'Quick edit').click();
  await title(page).fill('Half a title');
}

async function expectPanelBack(page) {
  await expect(title(page)).toBeFocused();
  await page.keyboard.type(', and more');
  await expect(title(page)).toHaveValue('Half a title, and more');
}

test('the media library is used above the panel', async ({ page, enter, site }) => {
  const loader = join(site.plugins, '../mu-plugins/media.php');
  await writeFile(loader, "<?php add_action('admin_enqueue_scripts', fn () => wp_enqueue_media());");
  await startEditing(page, enter).finally(() => rm(loader));

  await page.evaluate(() => void window.wp.media({ title: 'Choose a picture' }).open());
  const library = page.locator('.media-modal');
  await expect(page.locator('.media-modal:focus-within')).toBeVisible();
  await library.getByRole('tab', { name: 'Media Library' }).click();
  await library.getByRole('searchbox').click();
  await page.keyboard.type('nail');
  await expect(library.getByRole('searchbox')).toHaveValue('nail');
  await page.keyboard.press('Escape');

  await expectPanelBack(page);
  await button(panel(page), 'Save').click();
  await expect(toasts(page)).toHaveText([/^Saved: /]);
  await expect(panel(page)).toBeHidden();
});

test('the prompt to sign in again is used above the panel, and the next save succeeds', async ({
  page,
  enter,
  host,
}) => {
  await startEditing(page, enter);
  await page.context().clearCookies();
  await page.evaluate(() => window.wp.heartbeat.connectNow());
  await expect(page.locator('#wp-auth-check')).toBeVisible();
  await host.fillLoginForm(page.frameLocator('#wp-auth-check-frame'));
  await expect(page.locator('#wp-auth-check')).toBeHidden();
  await expectPanelBack(page);
  await button(panel(page), 'Save').click();
  await expect(toasts(page)).toHaveText([/^Saved: /]);
});
