import { afterEach, describe, expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { link, request } from '../../support/contracts.ts';
import { drawBlock } from '../../support/draw.tsx';
import { button, enter, names, shows } from '../../support/screen.ts';
import { available, clientSide, columns, draw, options, pagination, rows } from './rooms.ts';

const lastQuery = (requests) => Object.fromEntries(new URL(requests.at(-1).url, location.href).searchParams);

afterEach(() => localStorage.clear());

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

test('scrolls inside its panel by keyboard when it is too wide', async () => {
  const wide = Array.from({ length: 12 }, () => ({ key: 'name', label: 'Name' }));
  const { mount } = await draw({ columns: wide }, { width: 600, block: { meta: { menu: false } } });
  const scroller = page.getByRole('group', { name: 'Table' });
  await expect.element(scroller).toHaveAttribute('tabindex', '0');
  await page.getByRole('searchbox').click();
  await userEvent.keyboard('{Tab}{ArrowRight}');
  await expect.poll(() => scroller.element().scrollLeft).toBeGreaterThan(0);
  expect(mount.scrollWidth).toBe(600);
});

test('at 360 px every cell is in sight, and rows can still be sorted and selected', async () => {
  const wide = [...columns, ...Array.from({ length: 6 }, () => ({ key: 'booked', label: 'Booked' }))];
  const { root, mount } = await draw(
    { columns: wide, bulkActions: [request('Close', '/close')] },
    { width: 360 },
  );
  await button('Name').click();
  await names(root).toEqual(['Átrio', 'Library', 'Room 9', 'Room 10']);
  await page.getByRole('checkbox', { name: 'Select Library' }).click();
  await shows('Selected: 1');
  const edge = mount.getBoundingClientRect().right;
  expect(
    [...root.querySelectorAll('td')].filter((cell) => cell.getBoundingClientRect().right > edge),
  ).toEqual([]);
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
      () => page.getByRole('combobox', { name: 'State' }).selectOptions('State: all'),
      { 'filter[state]': '' },
    ],
    [
      'open range',
      () => enter(page.getByLabelText('Booked: to'), '31 March 2026'),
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
    await enter(page.getByLabelText('Booked: to'), '2026-03-15');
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
