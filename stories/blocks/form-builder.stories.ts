import { ContractPage } from 'lodger';
import { expect } from 'storybook/test';
import { formBuilder } from '../support/examples.ts';
import { statesOf } from '../support/story.ts';

export default { title: 'Blocks/Form builder', component: ContractPage };

const { withData, empty, loading, malformed } = statesOf(formBuilder);
const { data } = formBuilder;

export const Typical = withData(data, 'Pick-up point');
export const WithSettings = withData(data, async ({ canvas, userEvent }) => {
  await userEvent.click(canvas.getByRole('button', { name: /^Street/, expanded: false }));
  await expect(canvas.getByDisplayValue('Street')).toBeVisible();
});
export const ReadOnly = withData({ ...data, editable: false }, 'Pick-up point');
export const Empty = empty('form.empty');
export const Loading = loading();
export const Malformed = malformed({ ...data, fields: [{ label: 'No id' }] }, 'data.fields.0.id');
