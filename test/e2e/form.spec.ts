import { contractOf, field, link, request } from '../support/contracts.ts';
import { expect, gate, json, posts, test, violationsOn } from './support/backend.ts';

const form = (key, schema, { values, ...more } = {}) => ({
  type: 'form_panel',
  key,
  title: key,
  data: { action: `/${key}`, method: 'post', schema, values },
  ...more,
});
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
    await expect(page.getByText('Taken')).toHaveCount(0);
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
  const components = `text textarea color int select radio multiselect checkbox switch date autocomplete static file slug
    otp currency slider rating tags datetime time duration date_range phone document richtext`;
  const props = { required: true, helpText: 'Help', options: [{ value: 'a', label: 'A' }] };
  const children = components.split(/\s+/).map((name) => field(name, name, props));
  await open(refusing([form('All', [{ kind: 'section', label: 'Part', children }])], {}));
  await page.getByRole('button', { name: 'Bold' }).waitFor();
  await expect(page.locator('[aria-busy=true]')).toHaveCount(0);
  await page.getByRole('button', { name: 'Save' }).click();
  await expect(page.getByRole('textbox', { name: 'text', exact: true })).toBeFocused();
  expect(await violationsOn(page)).toEqual([]);
});

test('a PUT form uploads by POST, shows progress, and does not send the file twice', async ({
  page,
  open,
}) => {
  const slow = gate();
  const schema = [field('Tags', 'tags'), field('Plan', 'file')];
  const block = { type: 'form_panel', key: 'f', data: { action: '/plan', method: 'put', schema } };
  const { requests } = await open(async ({ method }) => {
    if (method === 'GET') return { props: { contract: contractOf([block]) } };
    await slow.released;
    return { redirect: '/' };
  });
  await page
    .getByLabel('Plan')
    .setInputFiles({ name: 'plan.txt', mimeType: 'text/plain', buffer: Buffer.from('The plan') });
  await page.getByRole('button', { name: 'Save' }).click();
  await expect(page.getByRole('progressbar', { name: 'Uploading' })).toHaveAttribute('aria-valuenow', '100');
  slow.release();
  await expect(page.getByText('plan.txt')).toBeHidden();
  await page.getByRole('button', { name: 'Save' }).click();

  await expect
    .poll(() => requests.find(({ method }) => method === 'PUT')?.body)
    .toEqual({ Tags: [], Plan: '' });
  expect(posts(requests)[0].body).toMatch(
    /name="Tags".*filename="plan.txt".*The plan.*name="_method"\s+PUT/s,
  );
});

test('heavy fields load only for a form that has them', async ({ page, open }) => {
  const loaded = [];
  page.on('request', (sent) =>
    loaded.push(...(/\/(phone|document|rich-text)-/.exec(sent.url())?.slice(1) ?? [])),
  );
  await open(refusing([form('Light', [field('Name'), field('Tel', 'phone')])], {}));
  await page.getByRole('textbox', { name: 'Tel' }).waitFor();
  expect(loaded).toEqual(['phone']);
});

test.describe('in an English browser', () => {
  test.use({ locale: 'en-US' });

  test('a Polish page reads 110,70, and sends a hidden field', async ({ page, open }) => {
    const block = form('Price', [field('Net', 'float'), field('Id', 'hidden')], { values: { Id: 7 } });
    const { requests } = await open(({ method }) =>
      method === 'GET' ? { props: { locale: 'pl', contract: contractOf([block]) } } : { redirect: '/' },
    );
    await page.getByRole('textbox', { name: 'Net' }).pressSequentially('110,70');
    await page.keyboard.press('Enter');
    await expect.poll(() => posts(requests)[0]?.body).toEqual({ Net: 110.7, Id: 7 });
  });
});

for (const timezoneId of ['Pacific/Kiritimati', 'Pacific/Pago_Pago']) {
  test.describe(`in ${timezoneId}`, () => {
    test.use({ timezoneId });

    test('a date with no time is that same day, in a table and in a form', async ({ page, open }) => {
      const data = { columns: [{ key: 'day', variant: 'date' }], rows: [{ day: '2026-01-01' }] };
      const blocks = [
        { type: 'dense_table', key: 't', data },
        form('Dates', [field('Day', 'date')], { values: { Day: '2026-01-01' } }),
      ];
      const { requests } = await open(refusing(blocks, {}));
      await expect(page.getByRole('cell')).toHaveText('Jan 1, 2026');
      await expect(page.getByRole('textbox', { name: 'Day' })).toHaveValue('Jan 1, 2026');
      await page.getByRole('textbox', { name: 'Day' }).fill('31 Dec 2026');
      await page.keyboard.press('Enter');
      await expect.poll(() => posts(requests)[0]?.body).toEqual({ Day: '2026-12-31' });
    });
  });
}

test('a button’s errors are a toast, and those of the next page are its form’s', async ({ page, open }) => {
  const actions = [request('Close', '/close'), link('Next', '/next')];
  let errors = [];
  await open(({ method, path }) => {
    if (method === 'POST') {
      errors = { Name: 'Cannot close' };
      return { redirect: '/' };
    }
    const contract = contractOf([form('Room', [field('Name')])], { page: { actions } });
    return { props: { contract, errors: path === '/next' ? { Name: 'Came with the page' } : errors } };
  });
  await page.getByRole('button', { name: 'Close' }).click();
  await expect(page.locator('[data-sonner-toast]')).toHaveText('Cannot close');
  await expect(page.getByRole('form')).not.toContainText('Cannot close');
  await page.getByRole('link', { name: 'Next' }).click();
  await expect(page.getByRole('textbox')).toHaveAccessibleDescription('Came with the page');
});
