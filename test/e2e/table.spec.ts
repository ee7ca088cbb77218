import AxeBuilder from '@axe-core/playwright';
import { contractOf } from '../support/contracts.ts';
import { expect, gate, test } from './support/backend.ts';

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
  await page.getByRole('button', { name: 'Name' }).click();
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
  await open((request) => (request.path === '/' ? served(request) : detail));
  const opened = context.waitForEvent('page');
  await page
    .getByRole('cell', { name: 'held' })
    .first()
    .click({ modifiers: ['ControlOrMeta'] });
  await expect(await opened).toHaveURL(/parcels\/4$/);
  await expect(page.getByRole('table')).toBeVisible();
});

test('passes axe with its filters, selection and pager showing', async ({ page, open }) => {
  await open(served);
  await page.getByRole('checkbox', { name: 'Select Box 3' }).check();
  await expect(page.getByRole('combobox')).toHaveCount(2);
  const { violations } = await new AxeBuilder({ page })
    .withTags(['wcag2a', 'wcag2aa', 'wcag21aa', 'wcag22aa'])
    .analyze();
  expect(violations).toEqual([]);
});
