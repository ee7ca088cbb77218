import { contractOf, field } from '../support/contracts.ts';
import { expect, json, posts, test, violationsOn } from './support/backend.ts';
import { button } from './support/school.ts';

const schema = [
  field('revision', 'hidden'),
  field('guest'),
  field('state', 'select', { options: { n: 'New', p: 'Paid' } }),
  field('price', 'currency', { currency: 'EUR' }),
  field('note'),
  field('room', 'entity_picker', { autocompleteHref: '/rooms' }),
  field('pin', 'password'),
  field('lines', 'repeater', { schema: [field('item'), field('code', 'text', { sensitive: true })] }),
];
const lines = (item, code) => [{ item, code }];
const first = {
  revision: '1',
  guest: 'Ada',
  state: 'n',
  price: 5,
  note: 'Same',
  room: '',
  pin: '',
  lines: lines('Tea', 'c1'),
};
const theirs = {
  ...first,
  revision: '2',
  guest: 'Ada Oak',
  state: 'p',
  pin: 'their-pin',
  lines: lines('Cake', 'c2'),
};

async function collide(page, open) {
  let [values, errors] = [first, {}];
  const backend = await open(({ method, path, body }) => {
    if (path === '/rooms') return json([{ id: 4, name: 'Garden' }]);
    if (method !== 'GET') {
      errors = body.revision === values.revision ? {} : { revision: 'Stale' };
      return { redirect: '/' };
    }
    const data = { action: '/save', schema, values, meta: { submitLabel: 'Save' } };
    return { props: { contract: contractOf([{ type: 'form_panel', key: 'form', data }]), errors } };
  });
  await page.getByRole('textbox', { name: 'guest' }).fill('Ada Elm');
  await page.getByLabel('price').fill('7');
  await page.getByRole('combobox', { name: 'room' }).fill('Ga');
  await page.getByRole('option', { name: 'Garden' }).click();
  await page.getByLabel('pin', { exact: true }).fill('my-pin');
  values = theirs;
  await button(page, 'Save').click();
  return backend;
}

test('both versions show, without secrets, and mine goes over theirs', async ({ page, open }) => {
  const { requests } = await collide(page, open);
  const table = page.getByRole('table', { name: 'Both versions' });
  await expect(table.locator('th, td')).toHaveText(
    [
      ['Field', 'Theirs', 'Mine'],
      ['guest', 'Ada Oak', 'Ada Elm'],
      ['state', 'Paid', 'Newnot changed'],
      ['price', '€5.00not changed', '€7.00'],
      ['room', '—not changed', 'Garden'],
      ['pin', '••••••', '••••••'],
      ['lines', 'item: Cake, code: ••••••', 'item: Tea, code: ••••••not changed'],
    ].flat(),
  );
  expect(await violationsOn(page)).toEqual([]);
  await button(page, 'Go on with mine').click();
  await expect(table).toBeHidden();
  expect(posts(requests)[1].body).toEqual({
    ...theirs,
    guest: 'Ada Elm',
    price: 7,
    room: '4',
    pin: 'my-pin',
  });
});

test('taking theirs sends nothing more', async ({ page, open }) => {
  const { requests } = await collide(page, open);
  await button(page, 'Take theirs').click();
  await expect(page.getByRole('textbox', { name: 'guest' })).toHaveValue('Ada Oak');
  await expect(page.getByRole('table')).toBeHidden();
  expect(posts(requests)).toHaveLength(1);
});
