import { ContractPage } from 'lodger';
import { expect } from 'storybook/test';
import { denseTable } from '../support/examples.ts';
import { statesOf, ui } from '../support/story.ts';

export default { title: 'Blocks/Dense table', component: ContractPage };

const { withData, loading, malformed } = statesOf(denseTable);
const { data } = denseTable;

const cells = {
  text: 'Winter Bees',
  boolean: true,
  rich_status: { label: 'In repair', appearance: 'warning', icon: 'wrench' },
  annotated: { text: 'Ines Prado', sublabel: 'Member since 2027' },
  progress: { value: 14, max: 21, label: 'Day 14' },
  link_group: [{ icon: 'eye', label: 'View', href: '/books/2' }],
  html: '<strong>Signed</strong> copy',
};
const branch = {
  key: 'branch',
  label: 'Branch',
  type: 'select',
  options: [{ value: 'hill', label: 'Mill Hill' }],
};

export const Typical = withData(data, 'The Salt Road');
export const Cells = withData(
  { columns: Object.keys(cells).map((key) => ({ key, label: key, variant: key })), rows: [cells] },
  'In repair',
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
