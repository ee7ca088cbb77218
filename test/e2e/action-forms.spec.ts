import { contractOf, field, request } from '../support/contracts.ts';
import { expect, posts, test, violationsOn } from './support/backend.ts';
import { button } from './support/school.ts';
import { itemsUpTo, served, tableOf } from './table/support.ts';

const form = { schema: [field('reason')], values: { reason: 'Late' }, submitLabel: 'Send' };
const reject = (endpoint, more) => request('Reject', endpoint, { form, ...more });

/** Refuses the reason "No". */
function backend({ data, block, page }, accepted = { redirect: '/' }) {
  let errors = {};
  return ({ method, query, body }) => {
    if (method !== 'GET') {
      errors = body.reason === 'No' ? { reason: 'Say more.' } : {};
      return errors.reason ? { redirect: '/' } : accepted;
    }
    const table = { ...tableOf({ ...served(itemsUpTo(30), query), ...data }, { selectAll: true }), ...block };
    return { props: { contract: contractOf([table], { page }), errors } };
  };
}

const places = {
  page: [{ page: { actions: [reject('/all')] } }, '/all'],
  block: [{ block: { actions: [reject('/block')] } }, '/block'],
  row: [{ data: { rowActions: [reject('/items/{id}')] } }, '/items/1'],
};
for (const [name, [place, path]] of Object.entries(places))
  test(`a ${name} action sends its form, and stays open for errors`, async ({
    page,
    open,
    consoleOutput,
  }) => {
    const { requests } = await open(backend(place));
    await button(page, 'Reject').first().click();
    const dialog = page.getByRole('dialog', { name: 'Reject' });
    const reason = dialog.getByRole('textbox', { name: 'reason' });
    await expect(reason).toHaveValue('Late');
    await reason.fill('No');
    await button(dialog, 'Send').click();
    await expect(reason).toHaveAccessibleDescription('Say more.');
    expect(await violationsOn(page)).toEqual([]);
    await reason.fill('No seats');
    await button(dialog, 'Send').click();
    await expect(dialog).toBeHidden();
    expect(posts(requests).map((sent) => [sent.path, sent.body])).toEqual([
      [path, { reason: 'No' }],
      [path, { reason: 'No seats' }],
    ]);
    expect(consoleOutput).toEqual([]);
  });

test('a bulk action adds the selection, which only a success ends', async ({ page, open }) => {
  const { requests } = await open(backend({ data: { bulkActions: [reject('/bulk')] } }));
  const dialog = page.getByRole('dialog');
  await page.getByRole('checkbox', { name: 'Select Item 2' }).check();
  await button(page, 'Reject').click();
  await button(dialog, 'Cancel').click();
  await button(page, 'Select all 30').click();
  await button(page, 'Reject').click();
  await dialog.getByRole('textbox').fill('No');
  await button(dialog, 'Send').click();
  await expect(dialog.getByRole('textbox')).toHaveAccessibleDescription('Say more.');
  await expect(page.getByText('Selected: 30')).toBeVisible();
  await dialog.getByRole('textbox').fill('Full');
  await button(dialog, 'Send').click();
  await expect(page.getByText('Selected: 30')).toBeHidden();
  const matching = { search: '', filter: {}, except: [], count: 30 };
  expect(posts(requests).map(({ body }) => body)).toEqual(
    ['No', 'Full'].map((reason) => ({ reason, ids: [], matching })),
  );
});

test('a confirmation comes on saving, and a file in the answer is saved', async ({ page, open }) => {
  const headers = { 'Content-Type': 'text/csv', 'Content-Disposition': 'attachment; filename="late.csv"' };
  const action = reject('/bulk', { confirmation: { title: 'Sure?' }, form: { ...form, title: 'Why?' } });
  const { requests } = await open(
    backend({ data: { bulkActions: [action] } }, { status: 200, headers, body: 'a' }),
  );
  await page.getByRole('checkbox', { name: 'Select Item 2' }).check();
  await button(page, 'Reject').click();
  const dialog = page.getByRole('dialog', { name: 'Why?' });
  await button(dialog, 'Send').click();
  await button(page.getByRole('alertdialog'), 'Cancel').click();
  await button(dialog, 'Send').click();
  const download = page.waitForEvent('download');
  await button(page, 'Confirm').click();
  expect((await download).suggestedFilename()).toBe('late.csv');
  await expect(dialog).toBeHidden();
  await expect(page.getByText('Selected: 1')).toBeHidden();
  expect(posts(requests).map(({ body }) => body)).toEqual([{ reason: 'Late', ids: ['2'] }]);
});
