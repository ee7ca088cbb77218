import { registerCellRenderer } from 'lodger';
import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { draw } from './rooms.ts';

const shows = (text) => expect.element(page.getByText(text, { exact: true })).toBeVisible();
const drawCell = (column, value, more) =>
  draw(
    { columns: [{ key: 'it', label: 'It', ...column }], rows: [{ id: 7, owner: 'a b', it: value }] },
    more,
  );

test.for([
  [{}, 0, '0'],
  [{}, '', '—'],
  [{}, '<b>text</b>', '<b>text</b>'],
  [{ variant: 'constructor' }, 'Unknown', 'Unknown'],
  [{ variant: 'boolean' }, '0', 'No'],
  [{ variant: 'timestamp', timestampFormat: 'date' }, '2026-04-17', 'Apr 17, 2026'],
  [{ format: 'number' }, '12345.5', '12,345.5'],
  [{ format: 'currency', formatOptions: { currency: 'EUR' } }, 9.5, '€9.50'],
  [{ format: 'currency', formatOptions: { decimals: 500 } }, 9.5, '9.50'],
  [{ variant: 'rich_status' }, 'Bare', 'Bare'],
  [
    { variant: 'annotated' },
    { text: 'Ada', sublabel: 'Tutor', badge: { label: 'A', color: 'red' } },
    'Tutor',
  ],
  [{ variant: 'progress' }, '40', '40%'],
  [{ variant: 'progress' }, { value: 3, max: 4 }, '75%'],
  [{ variant: 'progress' }, 'soon', 'soon'],
  [{ variant: 'tag_chips' }, ['plain'], 'plain'],
  [{ variant: 'link_group' }, [{ label: 'Gone', href: null }], '—'],
  [{ variant: 'sparkline' }, 'flat', 'flat'],
])('%j shows %j as %s', async ([column, value, text]) => {
  await drawCell(column, value);
  await shows(text);
});

test.for([
  [{ variant: 'status' }, 'Failed', 'danger'],
  [{ variant: 'badge', statusMap: { FAILED: 'info' } }, 'Failed', 'info'],
  [{ variant: 'rich_status' }, { label: 'Failed', appearance: 'warning' }, 'warning'],
])('%j colours %j', async ([column, value, tone]) => {
  await drawCell(column, value);
  await shows('Failed');
  expect(page.getByText('Failed').element().closest('[data-tone]').dataset.tone).toBe(tone);
});

test.for([
  [{ variant: 'link', href: '/by/{owner}' }, 'Go', '/by/a%20b'],
  [{ variant: 'link', href: '/no', entity: { type: 'user', id: 'id' } }, 'Go', '/users/7'],
  [{ variant: 'link_group' }, [{ icon: 'eye', label: 'Go', href: '/see' }], '/see'],
  [{ variant: 'tag_chips' }, [{ label: 'Go', href: '/tag' }], '/tag'],
  [{ variant: 'html' }, '<a href="/raw" onclick="this.remove()">Go</a>', '/raw'],
])('%j links', async ([column, value, url]) => {
  const { requests } = await drawCell(column, value, { contract: { entities: { user: '/users/{id}' } } });
  await page.getByRole('link', { name: 'Go' }).click();
  expect(requests).toEqual([{ url }]);
  await shows('Go');
});

test('a sparkline can be read without sight', async () => {
  await drawCell({ variant: 'sparkline' }, [1, '4', 2]);
  await expect.element(page.getByRole('img', { name: '1; 4; 2' })).toBeVisible();
});

test('amounts align to the end', async () => {
  await draw();
  await expect.element(page.getByRole('cell', { name: '2.25' })).toHaveStyle({ textAlign: 'end' });
  await expect.element(page.getByRole('cell', { name: 'Library' })).toHaveStyle({ textAlign: 'start' });
});

test('an app’s renderer gets the value, the row and the column’s own keys, also when it registers late', async () => {
  await drawCell({ variant: 'stars', symbol: '*' }, 3);
  await shows('3');
  registerCellRenderer('stars', ({ value, row, column }) => `${row.owner} ${column.symbol.repeat(value)}`);
  await shows('a b ***');
});

test('a renderer that throws leaves the value as text', async () => {
  registerCellRenderer('broken', () => {
    throw new Error('Expected by the test');
  });
  await drawCell({ variant: 'broken' }, 'Still here');
  await shows('Still here');
});
