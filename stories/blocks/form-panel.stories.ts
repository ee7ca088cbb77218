import { ContractPage } from 'lodger';
import { expect, waitFor } from 'storybook/test';
import { field } from '../../mock/pages/parts.ts';
import { formPanel } from '../support/examples.ts';
import { statesOf } from '../support/story.ts';

export default { title: 'Blocks/Form panel', component: ContractPage };

const { withData, empty, loading, malformed } = statesOf(formPanel);
const { data } = formPanel;

export const Typical = withData(data, 'Home branch');
export const Sections = withData(
  {
    ...data,
    schema: [
      { kind: 'section', label: 'Reader', children: [{ kind: 'group', columns: 2, children: data.schema }] },
      {
        kind: 'section',
        label: 'Notes',
        defaultCollapsed: true,
        children: [field('note', 'textarea', 'Note')],
      },
    ],
  },
  'Notes',
);
export const Steps = withData(
  {
    ...data,
    multiStep: true,
    steps: [
      { id: 'who', label: 'Reader', fields: ['name', 'email'], help: 'As on the library card.' },
      { id: 'where', label: 'Branch', fields: ['branch', 'news'] },
    ],
  },
  'As on the library card.',
);

export const Submitted = withData(data, async ({ args, canvas, userEvent }) => {
  await userEvent.type(canvas.getByRole('textbox', { name: /Email/ }), 'ines@example.org');
  await userEvent.click(canvas.getByRole('button', { name: 'Add reader' }));
  const sent = expect.objectContaining({ name: 'Ines Prado', email: 'ines@example.org' });
  await waitFor(() =>
    expect(args.onVisit).toHaveBeenCalledWith(expect.objectContaining({ url: '/readers', data: sent })),
  );
});

export const ServerErrors = withData(
  { ...data, errors: { name: 'A reader of this name exists.', _: 'The reader was not added.' } },
  ({ canvas }) =>
    expect(canvas.getByRole('textbox', { name: /Full name/ })).toHaveAccessibleDescription(
      /A reader of this name exists/,
    ),
);

export const Empty = empty('form.empty');
export const Loading = loading();
export const Malformed = malformed({ ...data, schema: [...data.schema, 'a field'] }, 'data.schema.4');
