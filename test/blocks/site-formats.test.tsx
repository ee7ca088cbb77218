import { expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { contractOf, field } from '../support/contracts.ts';
import { drawPage } from '../support/draw.tsx';
import { box } from '../support/screen.ts';

const DAY = '2026-05-04';
const formOf = (...schema) => ({ type: 'form_panel', key: 'form', data: { schema } });
const table = {
  type: 'dense_table',
  key: 'rows',
  data: {
    columns: ['date', 'time'].map((variant) => ({ key: variant, label: variant, variant })),
    rows: [{ id: 1, date: DAY, time: '14:30' }],
  },
};

async function draw(props, more) {
  const details = {
    type: 'detail_panel',
    key: 'details',
    data: { sections: [{ fields: [{ label: 'Due', value: DAY, kind: 'date' }] }] },
  };
  const form = formOf(field('Day', 'date'), field('At', 'time'));
  const drawn = await drawPage(contractOf([table, details, form], more), { props });
  await expect.element(box('Day')).toBeVisible();
  const dates = () => Array.from(drawn.root.querySelectorAll('time'), (time) => time.textContent);
  await expect.poll(dates).toHaveLength(2);
  return { ...drawn, dates };
}

test.for([
  ['th', undefined, '2026'],
  ['fa', undefined, '۲۰۲۶'],
  ['vi', undefined, '2026'],
  ['en', 'd/m/y', '04/05/26'],
  ['en_US', 'd.m.Y', '04.05.2026'],
  ['pl', 'l, j F Y', 'poniedziałek, 4 maja 2026'],
])(
  'in %s with the format %s, a date has %s and can be copied into a field',
  async ([locale, dateFormat, text]) => {
    const { dates, requests } = await draw({ locale, lodgerHost: { dateFormat } });
    expect(dates()).toEqual([expect.stringContaining(text), expect.stringContaining(text)]);
    await box('Day').fill(dates()[0]);
    await userEvent.keyboard('{Enter}');
    await expect.poll(() => requests[0]?.data.Day).toBe(DAY);
  },
);

test('a field reads numbers in the site’s order and clock, and writes the month’s name', async () => {
  await draw({ locale: 'en_US', lodgerHost: { dateFormat: 'd/m/Y', timeFormat: 'G\\hi' } });
  await expect.element(page.getByRole('cell', { name: '14h30' })).toBeVisible();
  await box('Day').fill('4-5-2026');
  await box('At').fill('9:30');
  await box('Day').click();
  await expect.element(box('Day')).toHaveValue('May 4, 2026');
  await expect.element(box('At')).toHaveValue('09:30');
});

test.for([
  ['YYYY/MM/DD', '2026/05/04'],
  ['short', '04.05.2026'],
  [{ style: 'long' }, '04.05.2026'],
])('with the preference %j, a date is %s', async ([dateFormat, text]) => {
  const resources = { preferences: { dateFormat } };
  const { dates } = await draw({ lodgerHost: { dateFormat: 'd.m.Y' } }, { resources });
  expect(dates()[0]).toBe(text);
  expect(page.getByRole('alert').elements()).toEqual([]);
});

test.for([
  ['GB', 'DE', 'GB'],
  [undefined, 'de', 'DE'],
  [undefined, 'ZZ', 'BR'],
  [undefined, undefined, 'BR'],
])('a phone field for %s on a site in %s starts in %s', async ([defaultCountry, country, chosen]) => {
  await drawPage(contractOf([formOf(field('Phone', 'phone', { defaultCountry }))]), {
    props: { lodgerHost: { country } },
  });
  await expect.element(page.getByRole('combobox')).toHaveValue(chosen);
});
