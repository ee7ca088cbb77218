import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { metric } from '../support/contracts.ts';
import { writeFolder } from '../support/folder.ts';
import { expect, heading, toasts } from './support/demo-host.ts';
import { test } from './support/preview.ts';

const FIXTURES = join(import.meta.dirname, '../fixtures/pages');

for (const [kind, path, address] of [
  ['a single file', join(FIXTURES, 'loans.page.json'), '/'],
  ['a folder', FIXTURES, '/loans.page.json'],
]) {
  test(`in ${kind}, a link or an action says what it would send, and a table query only redraws`, async ({
    page,
    preview,
  }) => {
    await preview(path, address);
    await page.getByRole('button', { name: 'Book', exact: true }).click();
    await expect(page).toHaveURL(/sort=book/);

    await page.getByRole('link', { name: 'Members' }).click();
    await expect(toasts(page)).toHaveText([/would send GET \/library\/members$/]);

    await page.getByRole('checkbox', { name: 'Tides and Tables' }).check();
    await page.getByRole('button', { name: 'Renew' }).click();
    await expect(toasts(page).first()).toContainText('would send POST /library/renew {"ids":["12"]}');

    await page.getByRole('link', { name: 'Front desk' }).click();
    await expect(toasts(page).first()).toHaveText(/would send GET \/$/);
    await expect(heading(page)).toHaveText('Books on loan');
    expect(new URL(page.url()).pathname).toBe(address);
    await expect(page.locator('img[src="/avatars/4"]')).toHaveJSProperty('naturalWidth', 160);
  });
}

test('a folder has an index and a way back, shows a broken file its error, and is read afresh', async ({
  page,
  preview,
}) => {
  const root = writeFolder({ 'broken.json': '{ "type": ', 'sub/50% of #1.json': metric('sales', 12) });
  try {
    await preview(root);
    await page.getByRole('link', { name: 'broken.json' }).click();
    await expect(heading(page)).toHaveText('broken.json');
    await expect(page.getByText('The file is not valid JSON')).toBeVisible();

    await page.getByRole('link', { name: 'All files' }).click();
    await page.getByRole('link', { name: 'sub/50% of #1.json' }).click();
    await expect(page.getByText('Metric sales')).toBeVisible();

    writeFileSync(join(root, 'sub/50% of #1.json'), JSON.stringify(metric('refunds', 3)));
    await page.reload();
    await expect(page.getByText('Metric refunds')).toBeVisible();
    await page.goBack();
    await expect(page.getByRole('link', { name: 'broken.json' })).toBeVisible();
    await expect(toasts(page)).toHaveCount(0);
  } finally {
    rmSync(root, { recursive: true });
  }
});

test('the bar turns the page round, and lists what `lodger check` finds', async ({ page, preview }) => {
  const root = writeFolder({ 'a.metric_card.json': { label: 'Sales', '<b>valeu': 1 } });
  try {
    await preview(join(root, 'a.metric_card.json'));
    await page.getByLabel('Right to left').check();
    await expect(page.locator('#app .middag-root').first()).toHaveAttribute('dir', 'rtl');
    await page.getByText('1 note').click();
    await expect(page.getByText('<b>valeu: Note: Lodger does not read this key')).toBeVisible();
  } finally {
    rmSync(root, { recursive: true });
  }
});
