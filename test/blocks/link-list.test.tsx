import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { drawBlock } from '../support/draw.tsx';

const home = { label: 'Home', href: '/home' };

test('shows the items that have an address', async () => {
  const items = [
    { ...home, description: 'Start here', trailing: 0, active: true },
    { label: 'Hidden', href: null },
    { label: '', href: '' },
  ];
  const { requests } = await drawBlock('link_list', { items });
  await expect.element(page.getByRole('listitem')).toHaveTextContent(/^Home.*Start here.*0$/);
  await expect.element(page.getByRole('link')).toHaveAttribute('aria-current', 'page');
  await page.getByRole('link').click();
  expect(requests).toEqual([{ url: '/home' }]);
});

test('opens an external link in a new tab, and names it by its address if need be', async () => {
  await drawBlock('link_list', { items: [{ href: 'https://example.test', external: true }] });
  const link = page.getByRole('link', { name: /example\.test.*opens in a new tab/ });
  await expect.element(link).toHaveAttribute('target', '_blank');
});

test('shows an unsafe address as text', async () => {
  await drawBlock('link_list', { items: [{ label: 'Odd', href: 'javascript:void 0' }] });
  await expect.element(page.getByText('Odd')).toBeVisible();
  expect(page.getByRole('link').query()).toBeNull();
});

test('follows meta.dense and meta.borderless', async () => {
  const { update, root } = await drawBlock('link_list', { items: [home] });
  await expect.element(page.getByRole('link')).toBeVisible();
  const roomy = page.getByRole('link').element().offsetHeight;
  expect(root.querySelector('[data-panel]')).not.toBeNull();

  await update({ items: [home] }, { block: { meta: { dense: true, borderless: true } } });
  expect(page.getByRole('link').element().offsetHeight).toBeLessThan(roomy);
  expect(root.querySelector('[data-panel]')).toBeNull();
});

test('has an empty state', async () => {
  await drawBlock('link_list', { items: [{ label: '', href: '' }] });
  await expect.element(page.getByText('Nothing here yet')).toBeVisible();
});
