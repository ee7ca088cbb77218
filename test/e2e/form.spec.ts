import AxeBuilder from '@axe-core/playwright';
import { contractOf } from '../support/contracts.ts';
import { expect, gate, test } from './support/backend.ts';

const field = (key, component, props) => ({ kind: 'field', key, component, props: { label: key, ...props } });
const form = (key, schema, { values, ...more } = {}) => ({
  type: 'form_panel',
  key,
  title: key,
  data: { action: `/${key}`, method: 'post', schema, values },
  ...more,
});
const json = (body) => ({
  status: 200,
  headers: { 'Content-Type': 'application/json' },
  body: JSON.stringify(body),
});
const posts = (requests) => requests.filter(({ method }) => method === 'POST');

/** Refuses every POST, and flashes its errors to the next request that asks for them. */
function refusing(blocks, errors) {
  let flashed = [];
  return ({ method, only }) => {
    if (method === 'POST') {
      flashed = errors;
      return { redirect: '/' };
    }
    const props = { contract: contractOf(blocks), errors: flashed };
    if (!only) flashed = [];
    return { props };
  };
}

test('input outlasts polls and errors, and the same error shows again', async ({
  page,
  open,
  consoleOutput,
}) => {
  const block = form('Profile', [field('City', 'text'), field('Name', 'text')], {
    poll: { intervalMs: 150 },
  });
  const { requests } = await open(refusing([block], { Name: 'Taken' }));
  const name = page.getByRole('textbox', { name: 'Name' });
  await page.getByRole('textbox', { name: 'City' }).fill('Porto');

  for (const text of ['Ada', 'Eve']) {
    await name.fill(text);
    const seen = requests.length;
    await expect.poll(() => requests.length).toBeGreaterThan(seen + 1);
    await expect(page.getByText('Taken')).toBeHidden();
    await page.getByRole('button', { name: 'Save' }).click();
    await expect(name).toHaveAccessibleDescription('Taken');
    await expect(name).toBeFocused();
  }
  expect(posts(requests).map(({ body }) => body)).toEqual([
    { City: 'Porto', Name: 'Ada' },
    { City: 'Porto', Name: 'Eve' },
  ]);
  expect(consoleOutput).toEqual([]);
});

test('errors show only in the form that was sent', async ({ page, open }) => {
  const blocks = ['First', 'Second'].map((key) => form(key, [field('Name', 'text')]));
  await open(refusing(blocks, { Name: 'Taken', _: 'Refused' }));
  const second = page.getByRole('form', { name: 'Second' });
  await second.getByRole('button', { name: 'Save' }).click();
  await expect(second).toContainText(/Refused.*Taken/);
  await expect(page.getByRole('form', { name: 'First' })).not.toContainText(/Refused|Taken/);
});

test('a double click sends once, and a failure keeps the input', async ({ page, open }) => {
  const slow = gate();
  const { requests } = await open(async ({ method }) => {
    if (method === 'GET')
      return { props: { contract: contractOf([form('Note', [field('Text', 'textarea')])]) } };
    await slow.released;
    return { status: 500, body: 'Broken' };
  });
  await page.getByRole('textbox').fill('A long thought');
  await page.getByRole('button', { name: 'Save' }).dblclick();
  slow.release();
  await expect(page.getByText('HTTP 500')).toBeVisible();
  await page.getByRole('alertdialog').getByRole('button', { name: 'Close' }).click();
  await expect(page.getByRole('button', { name: 'Save' })).toBeEnabled();
  await expect(page.getByRole('textbox')).toHaveValue('A long thought');
  expect(posts(requests)).toHaveLength(1);
});

test('an entity search ignores a late answer and reports a failure', async ({
  page,
  open,
  consoleOutput,
}) => {
  const slow = gate();
  const picker = field('Owner', 'entity_picker', {
    autocompleteHref: '/people?role=tutor',
    entitySubtitleField: 'town',
    initialOption: { value: 1, label: 'Preset Person' },
  });
  const { requests } = await open(async ({ path, query, method }) => {
    if (method === 'POST') return { redirect: '/' };
    if (path === '/')
      return { props: { contract: contractOf([form('Room', [picker], { values: { Owner: 1 } })]) } };
    if (query.q === 'zz') return json({ error: 'No index' });
    if (query.q === 'an') await slow.released;
    return json({ items: [{ id: query.q.length, name: `Found ${query.q}`, town: 'Braga' }] });
  });
  const input = page.getByRole('combobox', { name: 'Owner' });
  await expect(input).toHaveValue('Preset Person');
  await input.fill('zz');
  await expect(page.getByText('The search failed')).toBeVisible();
  await input.fill('an');
  await expect.poll(() => requests.at(-1).query).toEqual({ role: 'tutor', q: 'an' });
  await input.fill('ann');
  await expect(page.locator('#app').getByRole('option')).toHaveText(['Found annBraga']);
  slow.release();
  await input.press('ArrowDown');
  await input.press('Enter');
  await expect(input).toHaveValue('Found ann');
  await page.getByRole('button', { name: 'Save' }).click();
  await expect.poll(() => posts(requests).map(({ body }) => body)).toEqual([{ Owner: '3' }]);
  expect(consoleOutput).toEqual([]);
});

test('Cancel without an address goes back', async ({ page, open }) => {
  const actions = [{ id: 'new', label: 'New', target: { kind: 'link', href: '/new' } }];
  await open(({ path }) => ({
    props: {
      contract:
        path === '/'
          ? contractOf([], { page: { actions } })
          : contractOf([form('Room', [field('Name', 'text')])]),
    },
  }));
  await page.getByRole('link', { name: 'New' }).click();
  await page.getByRole('button', { name: 'Cancel' }).click();
  await expect(page.getByRole('link', { name: 'New' })).toBeVisible();
});

test('every control passes axe, errors and all', async ({ page, open }) => {
  const components =
    'text textarea color int select radio multiselect checkbox switch date autocomplete static file';
  const props = { required: true, helpText: 'Help', options: [{ value: 'a', label: 'A' }] };
  const children = components.split(' ').map((name) => field(name, name, props));
  await open(refusing([form('All', [{ kind: 'section', label: 'Part', children }])], {}));
  await page.getByRole('combobox', { name: 'autocomplete' }).waitFor();
  await page.getByRole('button', { name: 'Save' }).click();
  await expect(page.getByRole('textbox', { name: 'text', exact: true })).toBeFocused();
  const { violations } = await new AxeBuilder({ page })
    .withTags(['wcag2a', 'wcag2aa', 'wcag21aa', 'wcag22aa'])
    .analyze();
  expect(violations).toEqual([]);
});
