import { join } from 'node:path';
import { pasteExamples } from '../hosts/manual.ts';
import { bulkButton, row, toasts } from '../hosts/page.ts';
import { initPlugin } from '../support/cli.ts';
import { expect, test } from './fixtures.ts';

test('docs/wordpress.md leads from nothing to a page and a change', async ({ page, site, enter }) => {
  initPlugin(['wordpress', 'order-desk'], site.plugins);
  pasteExamples('wordpress.md', join(site.plugins, 'order-desk/order-desk.php'), '});');
  await enter('');
  await page.goto('/wp-admin/plugins.php');
  await page.getByRole('link', { name: 'Activate Order Desk' }).click();
  await page.locator('#adminmenu').getByRole('link', { name: 'Order Desk' }).click();
  await page.locator('#adminmenu').getByRole('link', { name: 'People' }).click();

  await row(page, 'Morgan Reyes').getByRole('checkbox').check();
  await bulkButton(page, 'Thank').click();
  await expect(toasts(page)).toHaveText(['Thanked.']);
  expect(await site.php(`return get_user_meta(1, 'order_desk_thanked', true);`)).toMatch(/^\d{4}-\d\d-\d\d /);
});
