import { contractOf, field, request } from '../support/contracts.ts';
import { expect, json, posts, test } from './support/backend.ts';
import { button } from './support/pupils.ts';

const options = { 12: 'Jazz night', 15: 'Book fair' };
const pageOf = (type, data) => () => ({ props: { contract: contractOf([{ type, key: 'block', data }]) } });
const sent = (requests) => expect.poll(() => posts(requests)[0]?.body);

test('every field sends the keys of a PHP map', async ({ page, open }) => {
  const schema = [
    ...['native_select', 'radio', 'multiselect', 'autocomplete'].map((name) =>
      field(name, name, { options }),
    ),
    field('numbers', 'select', { options }),
    field('words', 'select', { options: { jazz: 'Jazz night' } }),
    field('described', 'select', { options: { 7: { label: 'Jazz night' } } }),
    field('filtered', 'select', { options: { 3: { value: 'own', label: 'Jazz night' } } }),
  ];
  const { requests } = await open(pageOf('form_panel', { action: '/save', schema }));
  for (const name of ['native_select', 'numbers', 'words', 'described', 'filtered'])
    await page.getByLabel(name, { exact: true }).selectOption({ label: 'Jazz night' });
  for (const role of ['radio', 'checkbox']) await page.getByRole(role, { name: 'Jazz night' }).check();
  await page.getByRole('combobox', { name: 'autocomplete' }).fill('Jazz');
  await page.getByRole('listbox').getByRole('option').click();
  await button(page, 'Save').click();
  await sent(requests).toEqual({
    native_select: '12',
    radio: '12',
    multiselect: ['12'],
    autocomplete: '12',
    numbers: '12',
    words: 'jazz',
    described: '7',
    filtered: 'own',
  });
});

test('so do a filter and a cell’s editor', async ({ page, open }) => {
  const { requests } = await open(
    pageOf('dense_table', {
      columns: [{ key: 'event', label: 'Event', editable: { component: 'select', props: { options } } }],
      rows: [{ id: 1, event: 15 }],
      pagination: { page: 1, perPage: 1, total: 2, lastPage: 2 },
      filters: [{ key: 'kind', label: 'Kind', options }],
      editAction: request('edit', '/rows/{id}'),
    }),
  );
  await button(page, 'Edit Event').click();
  await page.getByRole('combobox', { name: 'Event' }).selectOption({ label: 'Jazz night' });
  await button(page, 'Save').click();
  await sent(requests).toEqual({ event: '12' });
  await page.getByRole('combobox', { name: 'Kind' }).selectOption({ label: 'Book fair' });
  await expect.poll(() => requests.at(-1).query).toMatchObject({ 'filter[kind]': '15' });
});

test('the form builder keeps the keys when a label is changed', async ({ page, open }) => {
  const fields = [{ id: 'event', type: 'select', label: 'Event', options }];
  const { requests } = await open(pageOf('form_builder', { saveEndpoint: '/save', fields }));
  await page.locator('[data-item=event] [aria-expanded]').click();
  await page.getByRole('textbox', { name: 'Option 1' }).fill('Blues night');
  await button(page, 'Save').click();
  const kept = [
    { value: '12', label: 'Blues night' },
    { value: '15', label: 'Book fair' },
  ];
  await sent(requests).toMatchObject({ fields: [{ options: kept }] });
});

test('an entity_picker reads its initialOption like a search result', async ({ page, open }) => {
  const picker = (key, props) => field(key, 'entity_picker', { autocompleteHref: '/search', ...props });
  const schema = [
    picker('team', { initialOption: { id: 42, name: 'Maths team' } }),
    picker('room', { initialOption: { id: 7, name: 'r7', place: 'West hall' }, entityDisplayField: 'place' }),
  ];
  const form = pageOf('form_panel', { action: '/save', schema, values: { team: 42, room: 7 } });
  const { requests } = await open(({ path }) => (path === '/search' ? json({ items: options }) : form()));
  await expect(page.getByRole('combobox', { name: 'team' })).toHaveValue('Maths team');
  await expect(page.getByRole('combobox', { name: 'room' })).toHaveValue('West hall');
  await page.getByRole('combobox', { name: 'team' }).fill('Ja');
  await page.getByRole('option', { name: 'Jazz night' }).click();
  await button(page, 'Save').click();
  await sent(requests).toMatchObject({ team: '12' });
});
