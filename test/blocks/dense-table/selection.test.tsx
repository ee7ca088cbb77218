import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { request } from '../../support/contracts.ts';
import { button, lacks, names, shows } from '../../support/screen.ts';
import { available, clientSide, columns, draw, pagination, rows } from './rooms.ts';

const bulkActions = [request('Close', '/close')];
const select = (name, how) => page.getByRole('checkbox', { name: `Select ${name}` }).click(how);

test('lasts across pages and through a failure, and ends with success', async () => {
  const outcomes = ['failed', 'done'];
  const { requests } = await draw(
    { bulkActions, pagination: { perPage: 2 } },
    { ...clientSide, answer: () => outcomes.shift() },
  );
  await select('Átrio');
  await button('Next page').click();
  await select('Room 9');
  await shows('Selected: 2');
  await button('Close').click();
  await button('Close').click();
  await expect.element(button('Close')).not.toBeInTheDocument();
  expect(requests.map(({ data }) => data)).toEqual([{ ids: ['2', '0'] }, { ids: ['2', '0'] }]);
});

test('holds only rows that match the filter and still exist', async () => {
  const data = { columns, rows, bulkActions, filters: available };
  const { requests, update, root } = await draw(data, clientSide);
  await select('Library');
  await page.getByRole('combobox', { name: 'State' }).selectOptions('Free');
  await names(root).toHaveLength(2);
  await select('all rows shown');
  await shows('Selected: 2');
  await update({ ...data, rows: rows.slice(1) });
  await shows('Selected: 1');
  await button('Close').click();
  expect(requests[0].data).toEqual({ ids: ['0'] });
});

test('Shift extends the last click to a range, on and off', async () => {
  const { requests } = await draw({ bulkActions });
  await select('Library');
  await select('Room 10', { modifiers: ['Shift'] });
  await shows('Selected: 4');
  await select('Átrio');
  await select('Room 9', { modifiers: ['Shift'] });
  await button('Close').click();
  expect(requests[0].data).toEqual({ ids: ['1', '4'] });
});

test('in the browser, all matching rows are sent by id', async () => {
  const { requests } = await draw({ bulkActions, pagination: { perPage: 1 }, search: 'room' }, clientSide);
  await select('Room 10');
  await button('Select all 2').click();
  await button('Close').click();
  expect(requests[0].data).toEqual({ ids: ['1', '0'] });
});

test('a server that opts in gets the view, the exceptions and the count shown', async () => {
  const confirmation = { title: 'Sure?', message: 'Close {count} rooms' };
  const { requests } = await draw(
    {
      pagination,
      search: 'room',
      filters: { available, applied: { state: 'f' } },
      bulkActions: [request('Close', '/close', { confirmation })],
    },
    { block: { meta: { selectAll: true } } },
  );
  await select('Library');
  await button('Select all 11').click();
  await select('Átrio');
  await button('Close').click();
  await shows('Close 10 rooms');
  await button('Confirm').click();
  const matching = { search: 'room', filter: { state: 'f' }, except: ['2'], count: 10 };
  expect(requests[0].data).toEqual({ ids: [], matching });
});

test('any other server is offered only the rows that were seen', async () => {
  await draw({ pagination, bulkActions });
  await select('all rows shown');
  await shows('Selected: 4');
  await lacks('Select all 11');
});

test.for([
  ['drops a row that the server has deleted', 10, ['4']],
  ['keeps a row that has moved to another page', 11, ['1', '4']],
])('%s', async ([, total, ids]) => {
  const data = { columns, rows, bulkActions, pagination };
  const { requests, update, root } = await draw(data);
  await select('Room 10');
  await select('Library');
  await update({ ...data, rows: rows.slice(1), pagination: { ...pagination, total } });
  await names(root).toHaveLength(3);
  await button('Close').click();
  expect(requests[0].data).toEqual({ ids });
});
