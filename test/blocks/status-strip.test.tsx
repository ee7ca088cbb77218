import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { drawBlock } from '../support/draw.tsx';

const toneOf = (text) => page.getByText(text, { exact: true }).element().closest('[data-tone]').dataset.tone;

test.for([
  [80, '80%', 'success'],
  [79.5, '79.5%', 'warning'],
  ['60', '60%', 'warning'],
  [0, '0%', 'danger'],
  [140, '100%', 'success'],
])('shows a score of %j first, as %s', async ([score, text, tone]) => {
  await drawBlock('status_strip', { score, items: [{ label: 'Cron', value: 'Late' }] });
  await expect.element(page.getByRole('definition').first()).toHaveTextContent(text);
  expect(toneOf(text)).toBe(tone);
});

test('colours an item by its appearance, its variant, or the tone of the strip', async () => {
  const items = [
    { label: 'Mail', value: 'Down', appearance: 'destructive' },
    { label: 'Disk', value: 'Roomy', variant: 'success' },
    { label: 'Queue', value: 0 },
  ];
  await drawBlock('status_strip', { tone: 'info', items });
  await expect.element(page.getByText('Down')).toBeVisible();
  expect(['Down', 'Roomy', '0'].map(toneOf)).toEqual(['danger', 'success', 'info']);
});

test('shows items without a value as notices', async () => {
  await drawBlock('status_strip', {
    tone: 'warning',
    items: [{ label: 'Not published' }, { label: 'No owner' }],
  });
  await expect.element(page.getByRole('listitem').last()).toHaveTextContent('No owner');
  expect(toneOf('Not published')).toBe('warning');
});

test('links a value, and shows its tooltip on request', async () => {
  const items = [{ label: 'Queue', value: '4 waiting', href: '/queue', tooltip: 'Jobs not yet started' }];
  const { requests } = await drawBlock('status_strip', { items });
  await page.getByRole('button', { name: 'About Queue' }).click();
  await expect.element(page.getByText('Jobs not yet started')).toBeVisible();
  await page.getByRole('link', { name: '4 waiting' }).click();
  expect(requests).toEqual([{ url: '/queue' }]);
});

test('shows nothing with no items and no score', async () => {
  const { root, update } = await drawBlock('status_strip', { score: 5 });
  await expect.element(page.getByText('5%')).toBeVisible();
  await update([]);
  expect(root.querySelector('[data-block=subject]').offsetHeight).toBe(0);
});
