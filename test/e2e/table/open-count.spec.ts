import { request } from '../../support/contracts.ts';
import { expect, test } from '../support/backend.ts';
import { button } from '../support/school.ts';
import { itemsUpTo, pageOf, served, tableOf } from './support.ts';

const summary = (page) => page.locator('[data-block] [role=status]').last();
const items = itemsUpTo(1025);
const countingTo =
  (total) =>
  ({ query }) => {
    const data = served(items, query);
    const pagination = { ...data.pagination, total, lastPage: total / 10, hasMore: true };
    return pageOf(
      tableOf({ ...data, pagination, bulkActions: [request('Move', '/move')] }, { selectAll: true }),
    );
  };

test('a count that stops short says so, and the pages go on past it', async ({ page, open }) => {
  await open(countingTo(1000));
  await expect(summary(page)).toHaveText('1–10 of more than 1,000');
  await expect(page.getByRole('table')).toHaveAttribute('aria-rowcount', '-1');
  await page.getByRole('checkbox', { name: 'Select Item 2' }).check();
  await expect(button(page, 'Move')).toBeVisible();
  await expect(page.getByRole('button', { name: /Select all|Last page/ })).toHaveCount(0);

  const box = page.getByRole('textbox', { name: 'Page number' });
  await box.fill('102');
  await box.press('Enter');
  await expect(summary(page)).toHaveText('1,011–1,020 of more than 1,000');
  await button(page, 'Next page').click();
  await expect(summary(page)).toHaveText('1,021–1,025 of more than 1,000');
  await expect(button(page, 'Next page')).toBeDisabled();
  await button(page, 'Previous page').click();
  await expect(summary(page)).toHaveText('1,011–1,020 of more than 1,000');
  await expect(page.getByText('Selected: 1')).toBeVisible();

  await box.fill('5000');
  await box.press('Enter');
  await expect(summary(page)).toHaveText('1,001–1,010 of more than 1,000');
});

test('a count of one page still leads to the next', async ({ page, open }) => {
  await open(countingTo(10));
  await expect(summary(page)).toHaveText('1–10 of more than 10');
  await button(page, 'Next page').click();
  await expect(summary(page)).toHaveText('11–20 of more than 10');
});

test('the pager has its words before any other part of the table has loaded', async ({ page, open }) => {
  await page.route(/table-menu-/, () => {});
  await open(countingTo(1000));
  await expect(button(page, 'Next page')).toBeVisible();
});
