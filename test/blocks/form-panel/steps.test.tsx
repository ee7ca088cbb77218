import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { field } from '../../support/contracts.ts';
import { box, button, lacks, shows } from '../../support/screen.ts';
import { draw, formOf, save } from './forms.ts';

const schema = [
  field('Name', 'text', { required: true }),
  field('Firm', 'text', { visible_when: { field: 'Name', value: 'Acme' } }),
  field('City'),
  field('Unlisted'),
];
const inSteps = {
  multiStep: true,
  steps: [
    { id: 'a', label: 'Who', fields: ['Name'], help: 'As in the passport' },
    { id: 'b', label: 'Business', fields: ['Firm'] },
    { id: 'c', label: 'Where', fields: ['City'] },
  ],
};

test('each step is checked, an empty one is skipped, and one request holds them all', async () => {
  const { requests } = await draw(schema, inSteps);
  await shows('As in the passport');
  await button('Next').click();
  await shows('This field is required.');
  await box('Name').fill('Acme');
  await shows('Business');
  await box('Name').fill('Ada');
  await lacks('Business');
  await button('Next').click();
  await box('City').fill('Porto');
  await button('Back').click();
  await expect.element(box('Name')).toHaveValue('Ada');
  await button('Next').click();
  await save();
  expect(requests.map(({ data }) => data)).toEqual([{ Name: 'Ada', City: 'Porto', Unlisted: '' }]);
});

test('a server error opens its step, and the summary leads to the others', async () => {
  const data = { ...inSteps, values: { Name: 'Ada' } };
  const { root, update } = await draw(schema, data, {
    answer: () =>
      update(formOf(schema, { ...data, errors: { City: 'Unknown', Name: 'Taken' } })).then(() => 'invalid'),
  });
  await button('Next').click();
  await save();
  await expect.poll(() => root.activeElement?.name).toBe('Name');
  await page.getByRole('alert').getByRole('button', { name: 'City: Unknown' }).click();
  await expect.poll(() => root.activeElement?.name).toBe('City');
});
