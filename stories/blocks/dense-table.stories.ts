import { ContractPage } from 'lodger';
import { expect, within } from 'storybook/test';
import { denseTable } from '../support/examples.ts';
import { ON_A_PHONE, statesOf, ui } from '../support/story.ts';

export default { title: 'Blocks/Dense table', component: ContractPage };

const { withData, loading, malformed } = statesOf(denseTable);
const { data } = denseTable;

const branch = {
  key: 'branch',
  label: 'Branch',
  type: 'select',
  options: [{ value: 'hill', label: 'Mill Hill' }],
};

export const Typical = withData(data, 'The Salt Road');
export const TenThousandRows = withData(
  {
    columns: data.columns,
    rows: Array.from({ length: 10_000 }, (_, id) => ({ ...data.rows[id % 3], id, renewals: id })),
  },
  'Winter Bees',
);
export const OnAPhone = { ...Typical, globals: ON_A_PHONE };
export const Totals = withData(
  {
    ...data,
    columns: [
      ...data.columns,
      { key: 'fine', label: 'Fine', variant: 'currency', formatOptions: { currency: 'EUR' }, total: 'sum' },
    ],
    rows: data.rows.map((row) => ({ ...row, fine: (row.renewals * 0.35).toFixed(2) })),
    totals: { renewals: 37 },
  },
  async ({ canvas }) => expect(await canvas.findByText('37', {}, { timeout: 20_000 })).toBeVisible(),
);
export const Editable = withData(
  {
    ...data,
    columns: data.columns.map((column) => ({ ...column, editable: column.key === 'reader' })),
    editAction: { endpoint: '/loans/{id}' },
  },
  async (context) => {
    const { canvas, userEvent } = context;
    const row = within(canvas.getByRole('row', { name: /Ines Prado/ }));
    await userEvent.click(
      await row.findByRole('button', { name: ui(context, 'table.edit', { name: 'Reader' }) }),
    );
    await expect(await row.findByRole('textbox', {}, { timeout: 20_000 })).toHaveValue('Ines Prado');
  },
);
export const Filtered = withData(
  {
    ...data,
    sort: { column: 'title', direction: 'desc' },
    filters: { available: [branch], applied: { branch: 'hill' } },
  },
  'Mill Hill',
);

export const Selected = withData(data, async (context) => {
  const { canvas, userEvent } = context;
  await userEvent.click(canvas.getByRole('checkbox', { name: ui(context, 'table.select_page') }));
  await expect(canvas.getByRole('button', { name: 'Send a reminder' })).toBeVisible();
});

export const NoResults = withData({ columns: data.columns, rows: [], search: 'zebra' }, (context) =>
  expect(context.canvas.getByText(ui(context, 'table.no_results'))).toBeVisible(),
);

export const Empty = withData(
  {
    columns: data.columns,
    rows: [],
    emptyState: { title: 'Nothing is on loan', cta: { label: 'Lend a book', href: '/loans/new' } },
  },
  'Nothing is on loan',
);
export const Loading = loading();
export const Malformed = malformed({ ...data, rows: [...data.rows, 'a row'] }, 'data.rows.3');
