import { describe, expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { field } from '../../support/contracts.ts';
import { box, lacks, shows } from '../../support/screen.ts';
import { draw, drawField, save } from './forms.ts';

const onSite = (lodgerHost, locale) => ({ props: { lodgerHost, locale } });
const tick = (name) => page.getByRole('checkbox', { name }).click();

describe('an unedited value', () => {
  test.for([
    ['float', '0.123456789012345678'],
    ['currency', '12.50'],
    ['int', '007'],
    ['checkbox', 'yes'],
  ])('%s keeps %j', async ([component, value]) => {
    expect(await (await drawField(component, {}, value)).sent()).toBe(value);
  });

  test.for([
    [false, { count: 12, on: true, owner: '' }],
    [true, { count: '12', on: 1, owner: null }],
  ])('with `exact` %s takes the types %j', async ([exact, body]) => {
    const schema = [field('count', 'int'), field('on', 'switch'), field('owner', 'entity_picker')];
    const { requests } = await draw(schema, { values: { count: '12', on: 1, owner: null }, meta: { exact } });
    await save();
    expect(requests[0].data).toEqual(body);
  });

  test('is one that was typed back as it was', async () => {
    const { sent } = await drawField('float', {}, '1.50');
    await box('It').fill('2');
    await box('It').fill('1.5');
    expect(await sent()).toBe('1.50');
  });
});

test('a long number shows all its digits in the locale, and is held to its limit exactly', async () => {
  const { requests } = await drawField('float', { max: 10 }, '0.123456789012345678', onSite({}, 'de'));
  await expect.element(box('It')).toHaveValue('0,123456789012345678');
  await box('It').fill('10,000000000000000001');
  await page.getByRole('button', { name: 'Speichern' }).click();
  await expect.element(box('It')).toHaveAccessibleDescription(/10/);
  expect(requests).toEqual([]);
});

describe('currency', () => {
  test('each has its own number of decimals', async () => {
    const { sent } = await drawField('currency', { currency: 'KWD' });
    await box('It').fill('12.3456');
    expect(await sent()).toBeUndefined();
    await shows('at most 3 decimals');
    await box('It').fill('12.345');
    expect(await sent()).toBe(12.345);
  });

  test('yen have none', async () => {
    const { sent } = await drawField('currency', { currency: 'JPY' }, 500);
    await expect.element(box('It')).toHaveValue('¥500');
    await box('It').fill('500.5');
    expect(await sent()).toBeUndefined();
    await shows('Enter a whole amount, such as ¥1,234.');
  });

  test.for([
    [{ currency: 'USD', decimals: 3 }, { currency: 'EUR' }, '$5.000'],
    [{}, { currency: 'EUR' }, '€5.00'],
    [{}, {}, 'R$5.00'],
  ])('%j on a site with %j shows %s', async ([props, site, text]) => {
    await drawField('currency', props, 5, onSite(site));
    await expect.element(box('It')).toHaveValue(text);
  });
});

describe('a date and time in Berlin', () => {
  test.for([
    ['2026-05-04T09:00:00+00:00', '12:00', '2026-05-04T12:00:00+02:00'],
    ['2026-05-04 09:00', '12:00', '2026-05-04T12:00'],
    [1_777_885_200, '12:00', '2026-05-04T12:00'],
    // The hour that comes twice, from either side.
    ['2026-10-25T00:10:00Z', '02:30', '2026-10-25T02:30:00+02:00'],
    ['2026-10-25T01:10:00Z', '02:30', '2026-10-25T02:30:00+01:00'],
  ])('%j, set to %s, goes as %s', async ([value, time, expected]) => {
    const { sent } = await drawField('datetime', {}, value, onSite({ timeZone: 'Europe/Berlin' }));
    await box('Time').fill(time);
    expect(await sent()).toBe(expected);
  });

  test('is refused if the clocks skip it', async () => {
    const { sent } = await drawField(
      'datetime',
      {},
      '2027-03-28T01:00',
      onSite({ timeZone: 'Europe/Berlin' }),
    );
    await box('Time').fill('02:30');
    expect(await sent()).toBeUndefined();
    await shows('This time does not exist');
  });
});

describe('conditions', () => {
  test('a list is `in` when any of its items is', async () => {
    const when = (operator) => ({ visible_when: { field: 'clubs', operator, value: ['chess'] } });
    await draw([
      field('clubs', 'multiselect', { options: { chess: 'Chess', drama: 'Drama' } }),
      field('Rating', 'text', when('in')),
      field('Why not', 'text', when('not_in')),
    ]);
    await shows('Why not');
    await tick('Chess');
    await tick('Drama');
    await shows('Rating');
    await lacks('Why not');
  });

  test('a field that a hidden field shows is hidden too, and is neither checked nor sent', async () => {
    const allergy = { field: 'diet', value: 'allergy' };
    const { requests } = await draw([
      field('details', 'email', { visible_when: allergy }),
      field('doctor', 'text', { hidden_when: { ...allergy, operator: 'not_equals' } }),
      field('phone', 'text', { required_when: allergy }),
      field('diet', 'text', { visible_when: { field: 'lunch', operator: 'truthy' } }),
      field('lunch', 'checkbox'),
    ]);
    await tick('lunch');
    await box('diet').fill('allergy');
    await box('details').fill('no address');
    await tick('lunch');
    await lacks('details');
    await save();
    expect(requests[0].data).toEqual({ lunch: false, phone: '' });
  });

  test('fields that show each other still draw', async () => {
    const shownBy = (other) => ({ visible_when: { field: other, operator: 'truthy' } });
    const { requests } = await draw([field('a', 'text', shownBy('b')), field('b', 'text', shownBy('a'))], {
      values: { a: 'x', b: 'y' },
    });
    await save();
    expect(requests[0].data).toEqual({ a: 'x', b: 'y' });
  });
});
