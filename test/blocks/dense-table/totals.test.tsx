import { afterEach, describe, expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { drawBlock } from '../../support/draw.tsx';
import { clientSide } from './rooms.ts';

const name = { key: 'name', label: 'Name' };
const fee = { key: 'fee', label: 'Fee', total: 'sum' };
const rowsOf = (fees) => fees.map((value, id) => ({ id, name: id % 2 ? 'Odd' : 'Even', fee: value }));
const draw = (data, more) =>
  drawBlock('dense_table', { columns: [name, fee], rows: rowsOf([1, 2, 3, 4]), ...data }, more);
const footer = (root) =>
  expect.poll(() => Array.from(root.querySelectorAll('tfoot td'), (cell) => cell.textContent));

afterEach(() => localStorage.clear());

test.each([
  ['sum', [0.1, 0.2], 'Total 0.3'],
  ['sum', Array(1001).fill('19.99'), 'Total 20009.99'],
  ['sum', ['9007199254740992', 1], 'Total 9007199254740993'],
  ['sum', ['0.123456789012345678', ' 1 '], 'Total 1.123456789012345678'],
  ['sum', [1e21, 1e-7, '+.5'], 'Total 1000000000000000000000.5000001'],
  ['sum', ['-0.30', 0.25], 'Total -0.05'],
  ['sum', [-1, 1, null, ''], 'Total 0'],
  ['sum', [null], 'Total —'],
  ['sum', [2, '1,200', 'n/a', true, '1e999999999'], 'Total 2Values left out: 4'],
  ['average', [1, 2, null, 2], 'Average 1.67'],
  ['average', ['-0.1', '-0.2', '-0.2'], 'Average -0.167'],
  ['min', ['10', 9.5, '-1e1'], 'Lowest -10'],
  ['max', ['9007199254740993', '9007199254740992', 9], 'Highest 9007199254740993'],
])('%s, case %#, is exact', async (total, fees, shown) => {
  const { root } = await draw({ columns: [name, { ...fee, total }], rows: rowsOf(fees) });
  await footer(root).toEqual(['', shown]);
});

test('a total is drawn by its column’s cell, under that column', async () => {
  const { root } = await draw({
    columns: [
      name,
      { ...fee, key: 'id', visible: false },
      { ...fee, variant: 'currency', formatOptions: { currency: 'EUR' } },
    ],
    rows: rowsOf(['1200.10', 0.2]),
    bulkActions: [{ id: 'a', label: 'Move', endpoint: '/move' }],
    rowActions: [{ id: 'b', label: 'Open', href: '/{id}' }],
  });
  await footer(root).toEqual(['', '', 'Total €1,200.30', '']);
  expect([root.querySelector('table').ariaRowCount, root.querySelector('tfoot tr').ariaRowIndex]).toEqual([
    '4',
    '4',
  ]);
});

test('with its column hidden, there is no totals row', async () => {
  const { root } = await draw();
  await footer(root).toHaveLength(2);
  await userEvent.click(root.querySelector('summary'));
  await page.getByRole('checkbox', { name: 'Fee' }).click();
  await footer(root).toEqual([]);
});

describe('a total covers', () => {
  test('every matching row of a browser table', async () => {
    const { root } = await draw(
      { pagination: { perPage: 1 }, totals: { name: 'Four', fee: 11 } },
      clientSide,
    );
    await footer(root).toEqual(['Total Four', 'Total 11']);
    await page.getByRole('searchbox').fill('odd');
    await footer(root).toEqual(['Total, all rows Four', 'Total 6']);
  });

  test.each([
    [{ perPage: 4, total: 9 }, [], 'Total, this page only 10'],
    [{ perPage: 4 }, [], 'Total, this page only 10'],
    [{ perPage: 4, total: 4 }, [], 'Total 10'],
    [{ perPage: 4, total: 9 }, { fee: 0 }, 'Total 0'],
  ])('what its label says, with the pagination %j and the totals %j', async (pagination, totals, shown) => {
    const { root } = await draw({ pagination, totals });
    await footer(root).toEqual(['', shown]);
  });
});

test('under virtual rows it stays in sight, and never hides the row that has the focus', async () => {
  const { root } = await draw({ rows: rowsOf(Array(5000).fill(1)), rowHref: '/{id}' });
  await footer(root).toEqual(['', 'Total 5000']);
  await expect.poll(() => root.querySelector('[data-gap]')).not.toBeNull();
  const box = (selector) => root.querySelector(selector).getBoundingClientRect();
  expect(box('tfoot').bottom).toBeCloseTo(box('.lodger-table').bottom, 0);
  root.querySelector('tbody a').focus();
  for (const keys of ['{PageDown}{PageDown}{PageDown}', '{ArrowDown}', '{End}']) {
    await userEvent.keyboard(keys);
    await expect.poll(() => box('a:focus').bottom - box('tfoot').top).toBeLessThanOrEqual(0);
  }
});

test('as a card it names each column, the first too, and leaves out those with no total', async () => {
  const { root } = await draw(
    { columns: [fee, name, { key: 'id', label: 'Seat', total: 'max' }] },
    { width: 360 },
  );
  await footer(root).toHaveLength(3);
  const shown = [...root.querySelectorAll('tfoot td')].filter((cell) => cell.checkVisibility());
  expect(shown.map((cell) => getComputedStyle(cell, '::before').content)).toEqual([
    '"Fee" / ""',
    '"Seat" / ""',
  ]);
  expect(shown[0].offsetWidth).toBe(root.querySelector('tbody td').offsetWidth);
});
