import { text } from 'node:stream/consumers';
import { contractOf, request as action } from '../support/contracts.ts';
import { expect, gate, json, test, violationsOn } from './support/backend.ts';

const PARCELS = Array.from({ length: 80 }, (_, index) => ({
  id: index + 1,
  name: `${index % 2 ? 'Crate' : 'Box'} ${index + 1}`,
  state: index % 4 < 3 ? 'sent' : 'held',
}));
const table = {
  columns: [
    { key: 'name', label: 'Name', sortable: true },
    { key: 'state', label: 'State', variant: 'status' },
  ],
  rowHref: '/parcels/{id}',
  bulkActions: [
    { id: 'drop', label: 'Drop', target: { kind: 'request', endpoint: '/drop', method: 'delete' } },
  ],
};
const available = [
  { key: 'state', label: 'State', type: 'select', options: [{ value: 'sent', label: 'Sent' }] },
];

const pageOf = (data, meta) => ({
  props: {
    contract: contractOf([{ type: 'dense_table', key: 'parcels', data: { ...table, ...data }, meta }]),
  },
});

function served({ query }) {
  const search = query.search?.trim() ?? '';
  const state = query['filter[state]'];
  const page = Number(query.page) || 1;
  const found = PARCELS.filter(
    (parcel) => parcel.name.includes(search) && (!state || parcel.state === state),
  );
  return pageOf({
    rows: found.slice((page - 1) * 10, page * 10),
    pagination: { page, perPage: 10, total: found.length, lastPage: Math.ceil(found.length / 10) },
    search,
    filters: { available, applied: state ? { state } : [] },
  });
}

const whole = () => pageOf({ rows: PARCELS, filters: available }, { clientSide: true });
const detail = { props: { contract: contractOf([], { page: { key: 'parcel', title: 'One parcel' } }) } };

for (const [mode, list] of Object.entries({ server: served, browser: whole })) {
  test(`Back restores search, filter and page in ${mode} mode`, async ({ page, open, consoleOutput }) => {
    await open((request) => (request.path === '/' ? list(request) : detail));
    await page.getByRole('searchbox').fill('Box');
    await expect(page.getByText('1–10 of 40')).toBeVisible();
    await page.getByRole('combobox', { name: 'State' }).selectOption('sent');
    await page.getByRole('button', { name: 'Next page' }).click();
    await page.getByRole('button', { name: 'Next page' }).click();
    await page.getByRole('link', { name: 'Box 41' }).click();
    await expect(page.getByRole('heading', { name: 'One parcel' })).toBeVisible();

    await page.goBack();
    await expect(page.getByText('21–30 of 40')).toBeVisible();
    await expect(page.getByRole('searchbox')).toHaveValue('Box');
    await expect(page.getByRole('combobox', { name: 'State' })).toHaveValue('sent');
    expect(consoleOutput).toEqual([]);
  });
}

test('WordPress’s own parameters survive a sort', async ({ page, open }) => {
  const { requests } = await open(served, {
    path: '/wp-admin/admin.php?page=shop&route=/orders',
    host: { body: 'class="wp-admin"' },
  });
  await page.getByRole('button', { name: 'Name', exact: true }).click();
  await expect(page).toHaveURL(/sort=name/);
  expect(requests.at(-1).query).toMatchObject({
    page: 'shop',
    route: '/orders',
    paged: '1',
    direction: 'asc',
  });
  expect(requests.at(-1).only).toContain('contract');
});

test('the later of two searches wins', async ({ page, open }) => {
  const slow = gate();
  const { requests } = await open(async (request) => {
    if (request.query.search === 'Box') await slow.released;
    return served(request);
  });
  await page.getByRole('searchbox').fill('Box');
  await expect.poll(() => requests.length).toBe(2);
  await page.getByRole('searchbox').fill('Crate');
  await expect(page).toHaveURL(/search=Crate/);
  slow.release();
  await page.getByRole('button', { name: 'Next page' }).click();
  await expect(page.getByRole('link', { name: 'Crate 22' })).toBeVisible();
});

test('an answer leaves the text and the focus alone', async ({ page, open }) => {
  await open(served);
  await page.getByRole('searchbox').fill('Crate ');
  await expect(page.getByText('1–10 of 40')).toBeVisible();
  await page.keyboard.type('8');
  await expect(page.getByRole('searchbox')).toHaveValue('Crate 8');
  await expect(page.getByRole('link', { name: 'Crate 80' })).toBeVisible();
});

test('a bulk DELETE carries the ids of two pages', async ({ page, open }) => {
  const { requests } = await open((request) =>
    request.method === 'DELETE' ? { redirect: request.headers.referer } : served(request),
  );
  await page.getByRole('checkbox', { name: 'Select Box 3' }).check();
  await page.getByRole('button', { name: 'Next page' }).click();
  await page.getByRole('checkbox', { name: 'Select Crate 12' }).check();
  await expect(page.getByText('Selected: 2')).toBeVisible();
  await page.getByRole('button', { name: 'Drop' }).click();
  await expect(page.getByText('Selected: 2')).toBeHidden();
  expect(requests.find(({ method }) => method === 'DELETE').body).toEqual({ ids: ['3', '12'] });
});

test('a click on a row with Control held opens a new tab', async ({ page, context, open }) => {
  const { requests } = await open((request) => (request.path === '/' ? served(request) : detail));
  const opened = context.waitForEvent('page');
  await page
    .getByRole('cell', { name: 'held' })
    .first()
    .click({ modifiers: ['ControlOrMeta'] });
  await opened;
  // Seen at the server, because the Chromium from npm crashes as it draws such a tab.
  await expect
    .poll(() => requests.at(-1))
    .toMatchObject({ path: '/parcels/4', headers: { 'sec-fetch-dest': 'document' } });
  await expect(page.getByRole('table')).toBeVisible();
});

test('passes axe with its filters, selection and pager showing', async ({ page, open }) => {
  await open(served);
  await page.getByRole('checkbox', { name: 'Select Box 3' }).check();
  await expect(page.getByRole('combobox')).toHaveCount(2);
  expect(await violationsOn(page)).toEqual([]);
});

test('a view picked in the browser is in the address, beside the rest of the query', async ({
  page,
  open,
}) => {
  const { requests } = await open(whole, { path: '/?route=/parcels#top' });
  await page.getByRole('searchbox').fill('Crate');
  await page.getByRole('button', { name: 'Name', exact: true }).click();
  await page.getByRole('button', { name: 'Next page' }).click();
  await expect(page).toHaveURL(/\?route=%2Fparcels&.*page=2.*#top$/);
  expect(requests).toHaveLength(1);
  await page.reload();
  await expect(page.getByRole('link', { name: 'Crate 22' })).toBeVisible();
  await expect(page.getByRole('searchbox')).toHaveValue('Crate');
});

test('three tables on a page keep their own views', async ({ page, open }) => {
  const blockOf = ({ props }, title, meta) => {
    const [block] = props.contract.layout.regions.content;
    return { ...block, key: title.toLowerCase(), title, meta: { ...block.meta, ...meta } };
  };
  await open(({ query }) => ({
    props: {
      contract: contractOf([
        blockOf(served({ query }), 'Main'),
        blockOf(served({ query: { search: query.b_search } }), 'Second', { queryPrefix: 'b_' }),
        blockOf(whole(), 'Local'),
      ]),
    },
  }));
  const searches = { local: 'Box 1', main: 'Crate 2', second: 'Box 79' };
  for (const [key, search] of Object.entries(searches)) {
    await page.locator(`[data-block=${key}]`).getByRole('searchbox').fill(search);
    await expect(page).toHaveURL(new RegExp(`search=${search.replace(' ', '\\+')}`));
  }
  await page.reload();
  for (const [key, search] of Object.entries(searches)) {
    await expect(page.locator(`[data-block=${key}]`).getByRole('searchbox')).toHaveValue(search);
    await expect(page.locator(`[data-block=${key}] tbody a`).first()).toHaveText(search);
  }
});

test('filter to four rows, select all, act: exactly those four', async ({ page, open }) => {
  const { requests } = await open((request) => (request.method === 'DELETE' ? { redirect: '/' } : whole()));
  await page.getByRole('checkbox', { name: 'Select Box 1', exact: true }).check();
  await page.getByRole('searchbox').fill('Crate 0 sent');
  await expect(page.getByText('Rows: 4')).toBeVisible();
  await page.getByRole('checkbox', { name: 'Select all rows shown' }).check();
  await expect(page.getByText('Selected: 4')).toBeVisible();
  await page.getByRole('button', { name: 'Drop' }).click();
  await expect
    .poll(() => requests.find(({ method }) => method === 'DELETE')?.body)
    .toEqual({ ids: ['10', '30', '50', '70'] });
});

test('the header stays under the host’s bar, and a dragged width is remembered', async ({ page, open }) => {
  const before = '<div data-host-header style="position: fixed; height: 40px"></div>';
  await open(() => pageOf({ rows: PARCELS }), { host: { before } });
  const heading = page.getByRole('columnheader', { name: 'Name' });
  await page.mouse.wheel(0, 1000);
  await expect.poll(async () => (await heading.boundingBox()).y).toBe(40);

  const { x, y, width } = await heading.boundingBox();
  await page.mouse.move(x + width - 3, y + 18);
  await page.mouse.down();
  await page.mouse.move(x + width - 103, y + 18, { steps: 3 });
  await page.mouse.up();
  await page.reload();
  expect((await heading.boundingBox()).width).toBeCloseTo(width - 100, -0.5);
});

test('an export is saved as a file', async ({ page, open }) => {
  await open(served);
  await page.getByText('Table options').locator('..').click();
  const saving = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Export rows 1–10 as CSV' }).click();
  const lines = (await text(await (await saving).createReadStream())).trim().split('\r\n');
  expect([lines.length, ...lines.slice(0, 2)]).toEqual([11, '"Name","State"', '"Box 1","sent"']);
});

test.describe('an edited cell', () => {
  const editing = (name, more) =>
    pageOf({
      ...more,
      columns: [{ key: 'name', label: 'Name', editable: { props: { required: true } } }],
      rows: [{ id: 1, name }],
      editAction: action('Edit', '/parcels/{id}'),
    });
  async function rename(page, name) {
    await page.getByRole('button', { name: 'Edit Name' }).click();
    await page.getByRole('textbox', { name: 'Name' }).fill(name);
    await page.keyboard.press('Enter');
  }

  test('is checked, shows at once, and then takes the server’s value', async ({ page, open }) => {
    const slow = gate();
    let stored = 'Old';
    const { requests } = await open(async ({ method, body }) => {
      if (method === 'GET') return editing(stored);
      await slow.released;
      stored = body.name.toUpperCase();
      return { redirect: '/' };
    });
    await rename(page, '');
    await expect(page.getByText('This field is required.')).toBeVisible();
    await page.keyboard.press('Escape');
    await rename(page, 'New');
    await expect(page.locator('tbody a')).toHaveText('New');
    await expect(page.getByRole('button', { name: 'Edit Name' })).toBeFocused();
    slow.release();
    await expect(page.locator('tbody a')).toHaveText('NEW');
    expect(requests[1]).toMatchObject({ path: '/parcels/1', body: { name: 'New' } });
  });

  test('keeps its text while its row is away, and is guarded', async ({ page, open }) => {
    const away = { id: 'away', label: 'Elm', href: '/away' };
    await open(() => editing('Old', { rowActions: [away] }));
    await page.getByRole('button', { name: 'Edit Name' }).click();
    await page.getByRole('textbox', { name: 'Name' }).fill('Half');
    await page.getByRole('searchbox').fill('nothing');
    await page.getByRole('button', { name: 'Clear search' }).click();
    await expect(page.getByRole('textbox', { name: 'Name' })).toHaveValue('Half');
    await page.getByRole('link', { name: 'Elm' }).click();
    await expect(page.getByRole('alertdialog', { name: 'Discard your edits?' })).toBeVisible();
  });

  for (const [how, refusal, cause] of [
    ['errors', { props: { ...editing('Old').props, errors: { name: 'In use' } }, url: '/' }, 'In use'],
    ['a result', json({ success: false, errors: { name: 'In use' } }, 422), 'In use'],
    ['a crash', { status: 500, body: 'Broken' }, 'former value'],
  ]) {
    test(`is taken back with a message after ${how}`, async ({ page, open }) => {
      await open(({ method }) => (method === 'GET' ? editing('Old') : refusal));
      await rename(page, 'New');
      if (refusal.status === 500)
        await page.getByRole('alertdialog').getByRole('button', { name: 'Close' }).click();
      await expect(page.locator('[data-sonner-toast]')).toContainText([cause]);
      await expect(page.locator('tbody a')).toHaveText('Old');
      await page.getByRole('button', { name: 'Edit Name' }).click();
      await expect(page.getByRole('textbox', { name: 'Name' })).toHaveValue('New');
    });
  }
});

for (const [type, name, typed, sent] of [
  ['text', 'It', 'oak', 'oak'],
  ['number_range', 'It: from', '5', '5,'],
  ['date', 'It', 'Mar 25, 2026', '2026-03-25'],
]) {
  test(`a ${type} filter keeps its text when the request fails, and Enter asks again`, async ({
    page,
    open,
  }) => {
    const failures = [{ status: 500, body: '' }];
    const filters = [{ key: 'it', label: 'It', type }, ...available];
    await open(
      ({ query }) =>
        (query['filter[it]'] && failures.pop()) || pageOf({ rows: PARCELS.slice(0, 2), filters }),
    );
    const box = page.getByRole('textbox', { name, exact: true });
    await box.fill(typed);
    await box.press('Enter');
    await expect(page.getByRole('alertdialog')).toBeVisible();
    await page.keyboard.press('Escape');
    await expect(page.locator('table')).toHaveAttribute('aria-busy', 'false');
    await expect(box).toHaveValue(typed);
    expect(page.url()).not.toContain('filter');
    await box.press('Enter');
    await expect(page).toHaveURL((url) => url.searchParams.get('filter[it]') === sent);
  });
}
