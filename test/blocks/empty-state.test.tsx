import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { drawBlock } from '../support/draw.tsx';

test.for([
  [[], 'Nothing here yet'],
  [{ variant: 'no-results' }, 'Nothing matches'],
  [{ variant: 'error' }, 'Something went wrong'],
  [{ variant: 'permission' }, 'You do not have access to this'],
  [{ variant: 'novel', description: 'Add a course.', lottieUrl: '/wave.json' }, 'Add a course.'],
  [{ title: 'No courses' }, 'No courses'],
])('explains %j', async ([data, text]) => {
  await drawBlock('empty_state', data);
  await expect.element(page.getByText(text)).toBeVisible();
});

test('does not repeat the title of the block', async () => {
  await drawBlock(
    'empty_state',
    { title: 'No courses', description: 'Add one.' },
    { block: { title: 'No courses' } },
  );
  await expect.element(page.getByText('Add one.')).toBeVisible();
  expect(page.getByText('No courses').elements()).toHaveLength(1);
});

test.for([
  [{ cta: { label: 'Start', href: '/new' } }, 'link', { url: '/new' }],
  [{ action: { label: 'Start', href: '/new' } }, 'link', { url: '/new' }],
  [{ cta: { label: 'Start', href: '/seed', method: 'post' } }, 'button', { url: '/seed', method: 'post' }],
])('follows %j', async ([data, role, request]) => {
  const { requests } = await drawBlock('empty_state', data);
  await page.getByRole(role, { name: 'Start' }).click();
  expect(requests).toEqual([request]);
});

test('disables a button that has no address', async () => {
  await drawBlock('empty_state', { cta: 'Start' });
  await expect.element(page.getByRole('button', { name: 'Start' })).toBeDisabled();
});

test('keeps only the second button when permission is missing', async () => {
  const buttons = { cta: { label: 'Start', href: '/new' }, ctaSecondary: { label: 'Ask', href: '/ask' } };
  await drawBlock('empty_state', { variant: 'permission', ...buttons });
  await expect.element(page.getByRole('link', { name: 'Ask' })).toBeVisible();
  expect(page.getByText('Start').query()).toBeNull();
});
