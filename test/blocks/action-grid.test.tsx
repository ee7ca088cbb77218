import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { link, request } from '../support/contracts.ts';
import { drawBlock } from '../support/draw.tsx';

const items = [request('Rebuild', '/rebuild', { title: 'Search index', description: 'Takes a minute.' })];

test('runs the action of a card and reloads every prop', async () => {
  const { requests } = await drawBlock('action_grid', { items });
  await expect.element(page.getByRole('heading', { name: 'Search index' })).toBeVisible();
  await expect.element(page.getByText('Takes a minute.')).toBeVisible();
  await page.getByRole('button', { name: 'Rebuild' }).click();
  expect(requests).toEqual([{ url: '/rebuild', method: 'post' }]);
});

test('confirms and runs an older item that has no label', async () => {
  const item = {
    id: 'wipe',
    title: 'Old logs',
    actionUrl: '/logs',
    actionMethod: 'delete',
    confirmText: 'Sure?',
  };
  const { requests, root } = await drawBlock('action_grid', { items: [item] });
  await page.getByRole('button', { name: 'Run' }).click();
  await expect.poll(() => root.querySelector('dialog[open]')?.textContent).toMatch(/Old logs.*Sure\?/);
  expect(requests).toEqual([]);
  await page.elementLocator(root.querySelector('dialog[open]')).getByRole('button').last().click();
  expect(requests).toEqual([{ url: '/logs', method: 'delete' }]);
});

test('reads actions as items', async () => {
  await drawBlock('action_grid', { columns: 2, actions: [link('', '/reports', { title: 'Reports' })] });
  await expect.element(page.getByRole('link', { name: 'Open' })).toHaveAttribute('href', '/reports');
});

test('keeps a dismissed result away until there is a new one', async () => {
  const data = (message, success = true) => ({ items, flash: { success, message } });
  const { update } = await drawBlock('action_grid', data('Rebuilt'));
  await page.getByRole('button', { name: 'Close' }).click();
  await update(data('Rebuilt'));
  expect(page.getByText('Rebuilt').query()).toBeNull();

  await page.getByRole('button', { name: 'Rebuild' }).click();
  await expect.element(page.getByRole('status')).toHaveTextContent('Rebuilt');

  await page.getByRole('button', { name: 'Close' }).click();
  await update(data('Disk full', false));
  await expect.element(page.getByRole('alert')).toHaveTextContent('Disk full');
});

test('has an empty state', async () => {
  await drawBlock('action_grid', { items: [], flash: null });
  await expect.element(page.getByText('Nothing here yet')).toBeVisible();
});
