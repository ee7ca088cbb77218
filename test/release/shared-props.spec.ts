// api/props.txt holds each prop's fields. This holds the names by which 0.1.0 reads the props.
import { expect, json, posts, test } from '../e2e/support/backend.ts';
import { button, toasts } from '../hosts/page.ts';
import { frozenJson } from './frozen.ts';

const props = frozenJson('shared-props.json');

function backend({ method, path }) {
  if (path === '/rooms/1') return json({ title: 'About the library', sections: [] });
  return method === 'GET' ? { props } : json({ success: true, notifications: [{ message: 'Room saved.' }] });
}

test('every shared prop of the release has its effect', async ({ page, open }) => {
  const { requests } = await open(backend);
  await expect(toasts(page)).toHaveText(['Welcome back.']);
  await expect(page.getByRole('link', { name: 'All rooms' })).toHaveAttribute('aria-current', 'page');
  await expect(page.getByRole('link', { name: 'East wing' })).toHaveAttribute('aria-current', 'page');
  await expect(page.getByRole('cell', { name: '1.234' })).toBeVisible();
  await expect(page.locator('[data-block=translated]')).toContainText('Französisch');
  await expect(page.getByRole('heading', { level: 1 })).toHaveCSS('color-scheme', 'dark');

  await button(page, 'Guide').click();
  await expect(page.getByRole('dialog', { name: 'About rooms' })).toContainText('Book them early.');
  await page.keyboard.press('Escape');
  await page.getByRole('cell', { name: '1.234' }).click();
  await expect(page.getByRole('heading', { name: 'About the library' })).toBeVisible();
  await page.keyboard.press('Escape');
  await button(page, 'Rename').click();
  await page.getByRole('textbox', { name: 'Name' }).fill('Archive');
  await button(page, 'Keep').click();
  await expect(toasts(page).filter({ hasText: 'Room saved.' })).toBeVisible();

  await page.getByRole('button', { name: /Ada/ }).click();
  await button(page, 'Leave').click();
  await expect
    .poll(() => posts(requests))
    .toMatchObject([
      { path: '/rooms/1/name', body: { name: 'Archive' }, headers: { 'x-desk-token': 'abc' } },
      { path: '/logout' },
    ]);
});
