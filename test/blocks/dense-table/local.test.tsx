import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { box, button, enter, names, shows } from '../../support/screen.ts';
import { clientSide, draw } from './rooms.ts';

const named = (...all) => all.map((name, id) => ({ id, name }));
const inLocale = (locale) => ({ ...clientSide, props: { locale } });

test.for([
  ['de', 'ARGER', ['Ärger', 'Arger']],
  ['sv', 'arger', ['Arger']],
  ['de', 'strasse', ['Straße']],
  ['tr', 'ışık', ['IŞIK']],
  ['ar', 'محمد', ['مُحَمَّد']],
  ['en', 'two one', ['One and two']],
])('in %s, a search for %s finds %j', async ([locale, search, found]) => {
  const rows = named('Ärger', 'Arger', 'Straße', 'IŞIK', 'مُحَمَّد', 'One and two');
  const { root } = await draw({ rows, search }, inLocale(locale));
  await names(root).toEqual(found);
});

test.for([
  ['de', ['Ärger', 'b2', 'B10', 'Zone']],
  ['sv', ['b2', 'B10', 'Zone', 'Ärger']],
])('%s sorts in its own order', async ([locale, order]) => {
  const { root } = await draw(
    { rows: named('Zone', 'B10', 'Ärger', 'b2'), sort: { column: 'name' } },
    inLocale(locale),
  );
  await names(root).toEqual(order);
});

test('Shift adds a column to the order', async () => {
  const columns = ['name', 'state', 'seats'].map((key) => ({ key, label: key, sortable: true }));
  const { root } = await draw({ columns }, clientSide);
  await button('state').click();
  await names(root).toEqual(['Room 10', 'Room 9', 'Library', 'Átrio']);
  await button('name').click({ modifiers: ['Shift'] });
  await names(root).toEqual(['Room 9', 'Room 10', 'Library', 'Átrio']);
});

test.for([
  [true, 'name,seats'],
  [false, 'seats'],
])('with multiSort %s, a server is asked for %s', async ([multiSort, asked]) => {
  const { requests } = await draw({ sort: { column: 'name' } }, { block: { meta: { multiSort } } });
  await button('Seats').click({ modifiers: ['Shift'] });
  expect(new URL(requests[0].url, location.href).searchParams.get('sort')).toBe(asked);
});

test.for([
  [{ key: 'name', type: 'text' }, () => enter(box('It'), 'atr'), ['Átrio']],
  [{ key: 'booked', type: 'date' }, () => enter(box('It'), '15 Mar 2026'), ['Átrio']],
  [{ key: 'seats', type: 'number_range' }, () => enter(box('It: from'), '2.3'), ['Room 10']],
  [{ key: 'seats', type: 'number_range' }, () => enter(box('It: to'), '0'), ['Átrio']],
  [{ key: 'booked', type: 'boolean' }, () => page.getByLabelText('It').selectOptions('No'), ['Library']],
  [
    { key: 'id', options: [{ value: 0, label: 'Zero' }] },
    () => page.getByLabelText('It').selectOptions('Zero'),
    ['Room 9'],
  ],
  [
    {
      key: 'state',
      type: 'multiselect',
      default: ['Shut', 'Taken'],
      options: [{ value: 'Shut' }, { value: 'Taken' }],
    },
    () => {},
    ['Átrio', 'Library'],
  ],
])('filters by %j', async ([filter, act, found]) => {
  const { root } = await draw(
    { filters: [Object.assign({ label: 'It' }, filter)] },
    { ...clientSide, contract: { shell: 'immersive' } },
  );
  await act();
  await names(root).toEqual(found);
});

test('a filter does not guess at a date', async () => {
  const { root } = await draw({ filters: [{ key: 'booked', label: 'It', type: 'date' }] }, clientSide);
  await enter(box('It'), '04/01/2026');
  await shows('either of two days');
  await names(root).toHaveLength(4);
});

test('a filter refuses a range that ends before it starts', async () => {
  const { root } = await draw(
    { filters: [{ key: 'seats', label: 'It', type: 'number_range', default: ['0', ''] }] },
    clientSide,
  );
  await enter(box('It: to'), '-1');
  await shows('The end is before the start');
  await names(root).toHaveLength(2);
});

test('a multiselect’s value may hold a comma', async () => {
  const options = ['Smith, John', 'Smith', 'Ada'].map((value) => ({ value }));
  const { root } = await draw(
    {
      rows: named('Smith, John', 'Smith', 'Ada'),
      filters: [{ key: 'name', label: 'It', type: 'multiselect', options }],
    },
    clientSide,
  );
  await page.getByText('It: all').click();
  for (const name of ['Smith, John', 'Ada']) await page.getByRole('checkbox', { name }).click();
  await names(root).toEqual(['Smith, John', 'Ada']);
});

test.for(['1,000', '3 apr', 'yes'])('a search finds %s, as a cell shows it', async (search) => {
  const columns = ['name', 'number', 'date', 'boolean'].map((key) => ({ key, variant: key }));
  const rows = [
    { name: 'Found', number: 1000, date: '2026-04-03', boolean: 1 },
    { name: 'Other', boolean: 0 },
  ];
  await names((await draw({ columns, rows, search }, clientSide)).root).toEqual(['Found']);
});

test.for([
  ['text', 'name', 'It', 'zz'],
  ['date', 'booked', 'It', '1 Mar 2020'],
  ['number_range', 'seats', 'It: from', '500'],
])('clearing the filters empties one of type %s', async ([type, key, name, text]) => {
  const { root } = await draw({ filters: [{ key, label: 'It', type }] }, clientSide);
  await enter(box(name), text);
  await button('Clear search and filters').click();
  await names(root).toHaveLength(4);
  await expect.element(box(name)).toHaveValue('');
});

test('one end of a range keeps its text and its error while the other is typed', async () => {
  const { root } = await draw({ filters: [{ key: 'booked', label: 'It', type: 'date_range' }] }, clientSide);
  await enter(box('It: from'), '3/4/2026');
  await enter(box('It: to'), '20 Mar 2026');
  await expect.element(box('It: from')).toHaveValue('3/4/2026');
  await expect.element(box('It: from')).toHaveAttribute('aria-invalid', 'true');
  await names(root).toHaveLength(4);
  await enter(box('It: from'), '4 Mar 2026');
  await names(root).toEqual(['Átrio']);
});
