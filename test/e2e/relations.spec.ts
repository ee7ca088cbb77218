import { contractOf, field } from '../support/contracts.ts';
import { expect, json, posts, test } from './support/backend.ts';
import { button } from './support/school.ts';

const trees = ['Ash', 'Elm', 'Oak'].map((name, index) => ({ id: index + 1, name }));
const formWith =
  (node, values) =>
  ({ method, path, query }) => {
    if (method !== 'GET') return { redirect: '/' };
    if (path === '/trees') return json({ items: trees.filter(({ name }) => name.includes(query.q)) });
    const data = { action: '/save', schema: [node], values, meta: { submitLabel: 'Save' } };
    return { props: { contract: contractOf([{ type: 'form_panel', key: 'form', data }]) } };
  };
const searches = (requests) => requests.filter(({ path }) => path === '/trees').map(({ query }) => query.q);

test('a multiselect searches the server, and keeps the names of what is chosen', async ({ page, open }) => {
  const props = { autocompleteHref: '/trees', options: [{ value: 9, label: 'Yew' }] };
  const { requests } = await open(formWith(field('trees', 'multiselect', props), { trees: [9] }));
  const box = page.getByRole('combobox');
  await box.click();
  await expect(page.getByText(/Type .*2/)).toBeVisible();
  await expect(page.getByRole('option')).toHaveCount(0);
  for (const name of ['Elm', 'Oak']) {
    await box.fill(name);
    await page.getByRole('option', { name }).click();
  }
  await box.blur();
  for (const name of ['Yew', 'Elm', 'Oak']) await expect(page.getByLabel(`Remove ${name}`)).toBeVisible();
  await button(page, 'Save').click();
  await expect.poll(() => posts(requests)[0]?.body).toEqual({ trees: ['9', '2', '3'] });
  expect(searches(requests)).toEqual(['Elm', 'Oak']);
});

for (const component of ['multiselect', 'entity_picker'])
  test(`with no least length, ${component} lists the first results on opening`, async ({ page, open }) => {
    await page.clock.install();
    const props = { autocompleteHref: '/trees', autocompleteMinChars: 0 };
    const { requests } = await open(formWith(field('trees', component, props)));
    await page.getByRole('combobox').waitFor();
    await page.clock.runFor(1000);
    expect(searches(requests)).toEqual([]);
    await page.getByRole('combobox').click();
    await expect(page.getByRole('option')).toHaveText(['Ash', 'Elm', 'Oak']);
    expect(searches(requests)).toEqual(['']);
  });
