import { contractOf, field, link, request } from '../support/contracts.ts';
import { expect, json, posts, test } from './support/backend.ts';
import { button, toasts } from './support/pupils.ts';

const columns = [{ key: 'name', label: 'Name' }];
const tableOf = (row, data, props, meta) => {
  const table = {
    type: 'dense_table',
    key: 't',
    meta,
    data: { columns, rows: [{ name: 'Ada', ...row }], ...data },
  };
  return ({ method }) =>
    method === 'GET' ? { props: { contract: contractOf([table]), ...props } } : json({ success: true });
};

const BLANK = /“id” has no value/;
const ROUNDED = /“id” is too large a number/;
const DOTS = /“id” cannot be put in an address/;

for (const [endpoint, row, reason, meta] of [
  ['/pupils/{id}', {}, BLANK],
  ['/pupils/{id}/marks', { id: null }, BLANK],
  ['/?route=/pupils/{id}', { id: '' }, BLANK],
  ['/pupils?id={id}', { id: '' }, BLANK],
  ['/pupils?code={code}', { code: '' }, /“code” has no value/, { rowKey: 'code' }],
  ['/pupils?note={note}', { id: 1 }, /“note” has no value/],
  ['/pupils?note=by-{note}', { note: '' }, /“note” has no value/],
  ['/pupils/{id}', { id: '..' }, DOTS],
  ['/?route=%2Fpupils%2F{id}', { id: '.' }, DOTS],
  ['/pupils/{id}', { id: 1e21 }, ROUNDED],
]) {
  test(`${endpoint} is refused for ${JSON.stringify(row)}`, async ({ page, open }) => {
    const rowActions = [request('Delete', endpoint, { confirmation: {} }), link('View', endpoint)];
    const linked = [...columns, { key: 'name', label: 'Link', variant: 'link', href: endpoint }];
    const { requests } = await open(
      tableOf(row, { rowActions, columns: linked, rowHref: endpoint }, {}, meta),
    );
    await expect(button(page, 'Delete')).toBeDisabled();
    await expect(page.locator('tbody a')).toHaveCount(0);
    await button(page, 'Delete').press('Enter');
    await button(page, 'View').click({ force: true });
    await expect(toasts(page)).toHaveText([reason, reason]);
    expect(requests).toHaveLength(1);
  });
}

test('zero, a long id as text, and a blank note or a dot as a parameter are sent', async ({ page, open }) => {
  const row = { id: 0, long: '9007199254740993', note: null, dot: '.' };
  const rowActions = [request('Send', '/pupils/{id}/{long}?note={note}&dot={dot}')];
  const { requests } = await open(tableOf(row, { rowActions }));
  await button(page, 'Send').click();
  await expect
    .poll(() => posts(requests))
    .toMatchObject([{ path: '/pupils/0/9007199254740993', query: { note: '', dot: '.' } }]);
});

for (const [row, reason] of [
  [{}, BLANK],
  [{ id: 1e21 }, ROUNDED],
]) {
  test(`a cell, a selection and the panel refuse the row ${JSON.stringify(row)}`, async ({ page, open }) => {
    const data = {
      columns: [{ ...columns[0], editable: true }],
      editAction: request('edit', '/pupils/{id}'),
      bulkActions: [request('Archive', '/archive')],
      rowActions: [{ id: 'edit', label: 'Open', target: { kind: 'panel' } }],
    };
    const editablePanel = { descriptor: { schema: [field('name')] }, submitEndpoint: '/pupils/{id}' };
    const { requests } = await open(
      tableOf(row, data, { editablePanel, inspector: { endpoint: '/pupils/{id}' } }),
    );
    await expect(button(page, 'Ada')).toHaveCount(0);
    await button(page, 'Edit Name').click();
    await page.locator('tbody').getByRole('checkbox').press('Space');
    await expect(toasts(page)).toHaveText([reason, reason]);
    await page.locator('thead').getByRole('checkbox').click();
    await expect(button(page, 'Archive')).toHaveCount(0);
    await button(page, 'Open').click();
    await expect(page.getByRole('dialog').getByRole('alert')).toHaveText(reason);
    await expect(page.getByRole('textbox')).toHaveCount(0);
    expect(requests).toHaveLength(1);
  });
}

test('the inspector says why it asks for nothing', async ({ page, open }) => {
  const { requests } = await open(
    tableOf({ id: '..' }, {}, { inspector: { endpoint: '/pupils/{id}/card' } }),
  );
  await button(page, 'Ada').click();
  await expect(page.getByRole('alert')).toHaveText(DOTS);
  expect(requests).toHaveLength(1);
});

test('a plugin’s form and its intent are refused too', async ({ page, open }) => {
  const before = `<script>lodger = [({ definePlugin }) => definePlugin({
    name: 'notes', version: '1.0.0',
    intents: { show: ({ id }) => '/pupils/' + id },
    actions: (sent, { place }) => place !== 'row' ? sent : [...sent,
      { label: 'Note', run: ({ ask }) => ask({ title: 'Note', schema: [], action: '/pupils/{id}/notes' }) }],
  })]</script>`;
  const rowActions = [{ id: 'show', label: 'Show', target: { intent: 'show', params: { id: '{id}' } } }];
  await open(tableOf({}, { rowActions }), { host: { before } });
  for (const name of ['Note', 'Show']) await button(page, name).press('Enter');
  await expect(toasts(page)).toHaveText([BLANK, BLANK]);
  await expect(page.getByRole('dialog')).toHaveCount(0);
});

test('a form has no row to fill its address, but may post to a page whose own has braces', async ({
  page,
  open,
}) => {
  const form = (key, action) => ({ type: 'form_panel', key, data: { action, schema: [field(key)] } });
  const contract = contractOf([form('hole', '/pupils/{id}'), form('own')]);
  const { requests } = await open(() => ({ props: { contract } }), { path: '/?q={name}' });
  await page.getByLabel('hole').fill('Kept');
  await page.keyboard.press('Enter');
  await expect(toasts(page)).toHaveText(BLANK);
  await expect(page.getByLabel('hole')).toHaveValue('Kept');
  await page.getByLabel('own').press('Enter');
  await expect.poll(() => posts(requests)).toMatchObject([{ path: '/', query: { q: '{name}' } }]);
});
