import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { drawBlock } from '../support/draw.tsx';

const shows = (text) => expect.element(page.getByText(text, { exact: true })).toBeVisible();

test.for([
  [{ value: 3842 }, 'en', '3,842'],
  [{ value: 3842.5 }, 'pt_br', '3.842,5'],
  [{ value: 3842, locale: 'de' }, 'en', '3.842'],
  [{ value: '3842' }, 'en', '3842'],
  [{ value: 0 }, 'en', '0'],
  [{ value: 99_999 }, 'en', '99,999'],
  [{ value: 123_456 }, 'en', '123.5K'],
  [{ value: 1500, compact: true }, 'en', '1.5K'],
  [[], 'en', '—'],
])('shows %j in %s as %s', async ([data, locale, expected]) => {
  await drawBlock('metric_card', data, { props: { locale } });
  await shows(expected);
});

test.for([
  [{ delta: '+5' }, '+5', 'success'],
  [{ delta: '↓ 2%' }, '↓ 2%', 'danger'],
  [{ delta: 'steady' }, 'steady', 'neutral'],
  [{ delta: '-3 errors', deltaDirection: 'positive' }, '-3 errors', 'success'],
  [{ trend: { direction: 'down', value: '4%', period: 'this week' } }, '4% this week', 'danger'],
])('colours the change in %j', async ([data, text, tone]) => {
  await drawBlock('metric_card', { label: 'Orders', value: 1, ...data });
  await shows(text);
  expect(page.getByText(text).element().closest('[data-tone]').dataset.tone).toBe(tone);
});

test('is a link when it has an address', async () => {
  const { requests } = await drawBlock('metric_card', { label: 'Orders', value: 7, href: '/orders' });
  await page.getByRole('link', { name: 'Orders 7' }).click();
  expect(requests).toEqual([{ url: '/orders' }]);
});
