import { describe, expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { link, request } from '../support/contracts.ts';
import { drawBlock } from '../support/draw.tsx';

const columns = [
  { key: 'name', label: 'Name', sortable: true },
  { key: 'state', label: 'State', variant: 'status' },
  { key: 'seats', label: 'Seats', sortable: true },
];
const rows = [
  { id: 1, name: 'Room 10', state: 'Free', seats: 2.5, booked: '2026-03-01', href: '/rooms/secret' },
  { id: 2, name: 'Átrio', state: 'Taken', seats: -4, booked: '2026-03-15 23:30' },
  { id: 0, name: 'Room 9', state: 'Free', seats: null, booked: '2026-04-01' },
  { id: 4, name: 'Library', state: 'Shut', seats: 2.25, booked: '' },
];
const options = [
  { value: 'f', label: 'Free' },
  { value: 't', label: 'Taken' },
  { value: 's', label: 'Shut' },
];
const available = [
  { key: 'state', label: 'State', type: 'select', options },
  { key: 'booked', label: 'Booked', type: 'date_range' },
];
const pagination = { page: 2, perPage: 4, total: 11, lastPage: 3 };
const clientSide = { block: { meta: { clientSide: true } } };

const draw = (data, more) => drawBlock('dense_table', { columns, rows, ...data }, more);
const button = (name) => page.getByRole('button', { name, exact: true });
const shows = (text) => expect.element(page.getByText(text, { exact: true })).toBeVisible();
const lastQuery = (requests) => Object.fromEntries(new URL(requests.at(-1).url, location.href).searchParams);
const names = (root) =>
  expect.poll(() => [...root.querySelectorAll('tbody td[id]')].map((cell) => cell.textContent));

describe('cells', () => {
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
    [{ format: 'currency', formatOptions: { decimals: 500 } }, 9.5, '9.5'],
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
});

test('reads the older shapes', async () => {
  const { root } = await draw({
    rows: [{ id: 5, cells: { name: 'Nested' } }],
    sort: { key: 'name', direction: 'desc' },
    search: 'nes',
    filters: available,
    rowActions: [link('Edit', '/new/{id}')],
    actions: [
      { key: 'Edit', label: 'Edit', href: '/old/{id}' },
      { key: 'drop', label: 'Drop' },
    ],
  });
  await names(root).toEqual(['Nested']);
  await expect
    .element(page.getByRole('columnheader', { name: 'Name' }))
    .toHaveAttribute('aria-sort', 'descending');
  await expect.element(page.getByRole('searchbox')).toHaveValue('nes');
  await expect.element(page.getByRole('combobox', { name: 'State' })).toHaveValue('');
  await expect.element(page.getByRole('link', { name: 'Edit' })).toHaveAttribute('href', '/new/5');
  await expect.element(button('Drop')).toBeDisabled();
  expect(root.querySelector('[role=alert]')).toBeNull();
});

test('has an empty state, with or without a definition', async () => {
  const { update } = await drawBlock('dense_table', []);
  await shows('Nothing here yet');
  await update({ columns, rows: [], emptyState: { title: 'No rooms' } });
  await shows('No rooms');
});

test('a row leads to its page by its link and by a click, but not by its controls', async () => {
  const { requests } = await draw({ rowHref: '/rooms/{id}', rowActions: [request('Book', '/book/{id}')] });
  await page.getByRole('link', { name: 'Room 9' }).click();
  await page.getByRole('cell', { name: 'Taken' }).click();
  await button('Book').first().click();
  expect(requests.map(({ url }) => url)).toEqual(['/rooms/0', '/rooms/2', '/book/1']);
});

test('scrolls inside its panel by keyboard when narrow', async () => {
  const wide = Array.from({ length: 9 }, () => ({ key: 'name', label: 'Name' }));
  const { mount } = await draw({ columns: wide }, { width: 360 });
  await page.getByRole('searchbox').click();
  await userEvent.keyboard('{Tab}{ArrowRight}');
  await expect.poll(() => page.getByRole('group', { name: 'Table' }).element().scrollLeft).toBeGreaterThan(0);
  expect(mount.scrollWidth).toBe(360);
});

describe('on the server', () => {
  const served = { pagination, search: 'room', filters: { available, applied: { state: 'f' } } };
  const state = { tab: 'x', page: '1', per_page: '4', search: 'room', 'filter[state]': 'f' };

  test.for([
    ['next page', () => button('Next page').click(), { page: '3' }],
    ['page size', () => page.getByLabelText('Rows per page').selectOptions('50'), { per_page: '50' }],
    ['sort', () => button('Seats').click(), { sort: 'seats', direction: 'asc' }],
    ['emptied search', () => page.getByRole('searchbox').fill(''), { search: '' }],
    [
      'removed filter',
      () => page.getByLabelText('State').selectOptions('State: all'),
      { 'filter[state]': '' },
    ],
    [
      'open range',
      () => page.getByLabelText('Booked: to').fill('2026-03-31'),
      { 'filter[booked]': ',2026-03-31' },
    ],
  ])('sends the whole view for: %s', async ([, act, changes]) => {
    const { requests } = await draw(served, { url: '/rooms?tab=x' });
    await act();
    await expect.poll(() => requests.length).toBe(1);
    expect(lastQuery(requests)).toEqual(Object.assign({}, state, changes));
    expect(requests[0].only).toContain('contract');
  });

  test('changes build on one that is not answered yet', async () => {
    const filters = [{ key: 'state', label: 'State', type: 'multiselect', options }];
    const { requests } = await draw({ filters }, { answer: () => new Promise(() => {}) });
    await page.getByText('State: all').click();
    await page.getByRole('checkbox', { name: 'Free' }).click();
    await page.getByRole('checkbox', { name: 'Shut' }).click();
    await userEvent.keyboard('{Escape}');
    await expect.element(page.getByRole('checkbox', { name: 'Shut' })).not.toBeInTheDocument();
    for (let click = 0; click < 3; click++) await button('Name').click();
    expect(requests.slice(2).map((sent) => lastQuery([sent]).direction)).toEqual(['asc', 'desc', undefined]);
    expect(lastQuery(requests)).toEqual({ page: '1', 'filter[state]': 'f,s' });
  });

  test('a column that descends by default can ascend', async () => {
    const { requests } = await draw({ sort: { column: 'name', direction: 'desc' } });
    await button('Name').click();
    expect(lastQuery(requests)).toMatchObject({ sort: 'name', direction: 'asc' });
  });

  test('no results offer to clear the view', async () => {
    const { requests } = await draw({ ...served, rows: [] });
    await button('Clear search and filters').click();
    expect(lastQuery(requests)).toMatchObject({ search: '', 'filter[state]': '' });
  });

  test('saves the view', async () => {
    const { requests } = await draw({ saveViewAction: request('Save view', '/views') });
    await button('Save view').click();
    expect(requests).toMatchObject([{ url: '/views', method: 'post' }]);
  });
});

describe('in the browser', () => {
  test('a table with no sign of server support searches its own rows', async () => {
    const { root, requests } = await draw();
    await page.getByRole('searchbox').fill('ATRIO');
    await names(root).toEqual(['Átrio']);
    await page.getByRole('searchbox').fill('secret');
    await button('Clear search and filters').click();
    await names(root).toHaveLength(4);
    expect(requests).toEqual([]);
  });

  test('sorts text naturally and numbers by value, in three states', async () => {
    const { root } = await draw({}, clientSide);
    await button('Name').click();
    await names(root).toEqual(['Átrio', 'Library', 'Room 9', 'Room 10']);
    await button('Seats').click();
    await names(root).toEqual(['Átrio', 'Library', 'Room 10', 'Room 9']);
    await button('Seats').click();
    await names(root).toEqual(['Room 10', 'Library', 'Átrio', 'Room 9']);
    await button('Seats').click();
    await names(root).toEqual(rows.map(({ name }) => name));
  });

  test('filters by date and by an option’s label', async () => {
    const { root } = await draw({ filters: available }, clientSide);
    await page.getByLabelText('Booked: to').fill('2026-03-15');
    await names(root).toEqual(['Room 10', 'Átrio']);
    await page.getByRole('combobox', { name: 'State' }).selectOptions('Free');
    await names(root).toEqual(['Room 10']);
  });

  test('starts from the address’s search, and pages', async () => {
    const { root } = await draw({ pagination: { perPage: 1 } }, { ...clientSide, url: '/?search=room' });
    await button('Last page').click();
    await names(root).toEqual(['Room 9']);
    await shows('2–2 of 2');
  });
});

describe('selection', () => {
  const bulkActions = [request('Close', '/close')];
  const select = (name) => page.getByRole('checkbox', { name: `Select ${name}` }).click();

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
});
