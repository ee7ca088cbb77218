import { readFileSync } from 'node:fs';
import { expect, test, violationsOn } from './support/backend.ts';
import { button } from './support/school.ts';
import { pageOf, tableOf } from './table/support.ts';

const labels = { paid: 'Settled', a: 'Waiting', z: 'Failed', open: 'Paid' };
const file = { url: '/files/7', name: 'Plan.pdf' };

for (const [variant, options] of [
  ['status', labels],
  ['badge', Object.entries(labels).map(([value, label]) => ({ value, label }))],
])
  test(`a ${variant} column shows, sorts, finds and exports its label`, async ({ page, open }) => {
    const column = {
      key: 'state',
      label: 'State',
      variant,
      options,
      sortable: true,
      statusMap: { a: 'info' },
    };
    const rows = [...Object.keys(labels), 'other'].map((state, id) => ({ id, state }));
    await open(() => pageOf(tableOf({ columns: [column], rows }, { clientSide: true })));
    const pills = page.locator('tbody [data-tone]');
    expect(
      await pills.evaluateAll((all) => all.map((pill) => `${pill.textContent} ${pill.dataset.tone}`)),
    ).toEqual(['Settled success', 'Waiting info', 'Failed danger', 'Paid warning', 'other neutral']);
    await button(page, 'State').click();
    await expect(pills).toHaveText(['Failed', 'other', 'Paid', 'Settled', 'Waiting']);
    await page.getByRole('searchbox').fill('wait');
    await expect(pills).toHaveText(['Waiting']);
    await page.locator('summary', { hasText: 'Table options' }).click();
    const download = page.waitForEvent('download');
    await page.getByRole('button', { name: /^Export/ }).click();
    expect(readFileSync(await (await download).path(), 'utf8')).toBe('\uFEFF"State"\r\n"Waiting"\r\n');
  });

test('a file is a link in a table, outside the row’s own', async ({ page, open }) => {
  const columns = [
    { key: 'file', label: 'File', variant: 'file' },
    { key: 'name', label: 'Name' },
  ];
  const rows = [{ id: 1, name: 'Oak', file: [file, { url: 'javascript:alert(1)', name: 'Odd' }] }];
  await open(() => pageOf(tableOf({ columns, rows, rowHref: '/trees/{id}' })));
  await expect(page.getByRole('link', { name: 'Plan.pdf' })).toHaveAttribute('href', '/files/7');
  await expect(page.locator('tbody a')).toHaveText([/^Plan.pdf/, 'Oak']);
});

test('a detail panel draws a value by its field type', async ({ page, open, consoleOutput }) => {
  const cases = [
    ['currency', 1234.5, '€1,234.50', { formatOptions: { currency: 'EUR' } }],
    ['select', 'a', 'Waiting', { options: labels, href: '/states/a' }],
    ['multiselect', ['a', 'z'], 'Waiting, Failed', { options: labels }],
    ['status', 'paid', 'Settled', { options: labels }],
    ['duration', 7200, '2 hours'],
    ['color', '#336699', '#336699'],
    ['richtext', '<p><b>Bold</b><script>alert(1)</script></p>', 'Bold'],
    ['file', file, /^Plan.pdf/],
    ['tags', ['x', 'y'], 'xy'],
    ['person', { name: 'Ada Oak' }, /Ada Oak$/],
    ['key_value', { a: 1 }, 'a: 1'],
    ['int', 12000, '12,000'],
    ['switch', '1', 'Yes'],
    ['password', 'hunter2', '••••••'],
    ['float', null, '—'],
    ['unheard_of', 'As sent', 'As sent'],
  ];
  const fields = cases.map(([kind, value, , more]) => Object.assign({ label: kind, kind, value }, more));
  await open(() => pageOf({ type: 'detail_panel', key: 'record', data: { sections: [{ fields }] } }));
  await expect(page.locator('dd')).toHaveText(cases.map(([, , shown]) => shown));
  await expect(page.getByRole('link', { name: 'Plan.pdf' })).toHaveAttribute('href', '/files/7');
  await expect(page.getByRole('link', { name: 'Waiting' })).toHaveAttribute('href', '/states/a');
  await expect(page.getByText('Settled').locator('..')).toHaveAttribute('data-tone', 'success');
  expect(await violationsOn(page)).toEqual([]);
  expect(consoleOutput).toEqual([]);
});
