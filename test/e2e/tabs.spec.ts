import { contractOf, field, link, metric, request } from '../support/contracts.ts';
import { expect, gate, json, test, violationsOn } from './support/backend.ts';
import { button, mountFor } from './support/school.ts';

const tab = (id, ...blocks) => ({
  id,
  label: `Tab ${id}`,
  blocks: blocks.length > 0 ? blocks : [metric(id, 1)],
});
const tabs = (key, ...list) => ({ type: 'tabs', key, data: { tabs: list } });
const form = (key, more) => ({
  type: 'form_panel',
  key,
  data: { action: '/save', schema: [field(key)], ...more },
});
const pageOf = (blocks, props) => ({
  props: {
    contract: contractOf(blocks, { page: { actions: [link('Away', '/away'), request('Act', '/save')] } }),
    auth: { id: 7, name: 'Ada' },
    ...props,
  },
});
const choose = (page, id) => page.getByRole('tab', { name: `Tab ${id}` }).click();
const areOpen = (page, ...ids) =>
  expect(page.getByRole('tab', { selected: true })).toHaveText(ids.map((id) => new RegExp(`^Tab ${id}`)));
const hasQuery = (page, query) => expect.poll(() => new URL(page.url()).search).toBe(query);
const entries = (page) => page.evaluate(() => history.length);

test('the open tabs are in the address, for a reload and for Back', async ({ page, open, consoleOutput }) => {
  const blocks = [tabs('outer', tab('a'), tab('b', tabs('inner', tab('c'), tab('d & e'))))];
  const { requests } = await open(({ path }) => pageOf(path === '/' ? blocks : []), {
    path: '/?route=/x#top',
  });
  const before = await entries(page);
  await choose(page, 'b');
  await choose(page, 'd & e');
  await hasQuery(page, '?route=/x&outer_tab=b&inner_tab=d+%26+e');
  expect([requests.length, await entries(page), new URL(page.url()).hash]).toEqual([1, before, '#top']);

  await page.reload();
  await areOpen(page, 'b', 'd & e');
  await page.getByRole('link', { name: 'Away' }).click();
  await areOpen(page);
  await page.goBack();
  await areOpen(page, 'b', 'd & e');
  await choose(page, 'c');
  await choose(page, 'a');
  await hasQuery(page, '?route=/x');
  expect(consoleOutput).toEqual([]);
});

test('an address that names no tab that can be opened gives the default', async ({ page, open }) => {
  const blocks = [tabs('one', tab('a'), { ...tab('b'), disabled: true }), tabs('two', tab('c'), tab('d'))];
  await open(() => pageOf(blocks), { path: '/?one_tab=b&two_tab=nope' });
  await areOpen(page, 'a', 'c');
});

for (const [how, answer, id] of [
  ['a redirect', { redirect: '/' }, 'b'],
  ['an action result', json({ success: true, redirect: '/' }), 'b'],
  ['a full load', { status: 409, headers: { 'X-Inertia-Location': '/' } }, 'b'],
  ['a redirect that names a tab', { redirect: '/?set_tab=c' }, 'c'],
])
  test(`after a save that is answered with ${how}, tab ${id} is open`, async ({ page, open }) => {
    let saves = 0;
    await open(({ method }) =>
      method === 'POST'
        ? (saves++, answer)
        : pageOf([metric(`saves ${saves}`, 1), tabs('set', tab('a'), tab('b', form('name')), tab('c'))]),
    );
    const before = await entries(page);
    await choose(page, 'b');
    await hasQuery(page, '?set_tab=b');
    await button(page, 'Save').click();
    await page.getByText('Metric saves 1').waitFor();
    await areOpen(page, id);
    await hasQuery(page, `?set_tab=${id}`);
    if (id === 'b') expect(await entries(page)).toBe(before);
  });

test('an answer that was asked for from another tab adds no history entry', async ({ page, open }) => {
  const { released, release } = gate();
  const lazy = metric('late', 0, { meta: { lazyProp: 'late' } });
  const blocks = [tabs('set', tab('a'), tab('b', lazy))];
  await open(async ({ only }) =>
    only ? (await released, pageOf(blocks, { late: { label: 'Arrived', value: 1 } })) : pageOf(blocks),
  );
  const before = await entries(page);
  await choose(page, 'b');
  await hasQuery(page, '?set_tab=b');
  release();
  await expect(page.getByText('Arrived')).toBeVisible();
  await hasQuery(page, '?set_tab=b');
  expect(await entries(page)).toBe(before);
});

test('a browser table and the tabs share the address', async ({ page, open }) => {
  const data = { columns: [{ key: 'name', label: 'Name', sortable: true }], rows: [{ id: 1, name: 'Bo' }] };
  const table = { type: 'dense_table', key: 'rows', data, meta: { clientSide: true } };
  await open(() => pageOf([table, tabs('one', tab('a'), tab('b')), tabs('two', tab('c'), tab('d'))]));
  const controls = await Promise.all(
    [
      button(page, 'Name'),
      page.getByRole('tab', { name: 'Tab b' }),
      page.getByRole('tab', { name: 'Tab d' }),
    ].map((control) => control.elementHandle()),
  );
  await page.evaluate((all) => all.forEach((control) => control.click()), controls);
  await expect
    .poll(() => Object.fromEntries(new URL(page.url()).searchParams))
    .toEqual({ sort: 'name', direction: 'asc', one_tab: 'b', two_tab: 'd' });
  await page.reload();
  await areOpen(page, 'b', 'd');
  await expect(page.getByRole('columnheader', { name: 'Name' })).toHaveAttribute('aria-sort', 'ascending');
});

test('an embedded page keeps its tab in its own address', async ({ page, open }) => {
  const blocks = [tabs('set', tab('a'), tab('b', form('name')))];
  const first = { component: 'Page', url: '/inner', version: '1', ...pageOf(blocks) };
  const { requests } = await open(
    ({ method }) => (method === 'POST' ? { redirect: '/inner' } : pageOf(blocks)),
    {
      host: { mount: mountFor('app', first) },
      ready: '[data-block]',
    },
  );
  await choose(page, 'b');
  await expect(async () => {
    await button(page, 'Save').click();
    expect(requests.findLast(({ method }) => method === 'POST').headers['x-lodger-page']).toContain(
      'set_tab=b',
    );
  }).toPass();
  await areOpen(page, 'b');
  await expect(button(page, 'Back')).toHaveCount(0);
  await hasQuery(page, '');
});

test('tabs in a panel leave the address alone', async ({ page, open }) => {
  const sections = ['overview', 'activity'].map((id) => ({ id, fields: [{ label: id, value: 1 }] }));
  await open(
    ({ method }) =>
      method === 'POST'
        ? json({ success: true, fragments: [{ kind: 'inspector', payload: { title: 'Ada', sections } }] })
        : pageOf([tabs('set', tab('a'), tab('b'))]),
    { path: '/?inspector_tab=activity' },
  );
  await button(page, 'Act').click();
  const [first, second] = [0, 1].map((place) => page.locator('aside').getByRole('tab').nth(place));
  await expect(first).toHaveAttribute('aria-selected', 'true');
  await second.click();
  await first.click();
  await page.getByRole('tab', { name: 'Tab b' }).dispatchEvent('click');
  await hasQuery(page, '?inspector_tab=activity&set_tab=b');
});

const nested = (more) => [
  tabs('outer', tab('a', form('name')), tab('b', tabs('inner', tab('c'), tab('d', form('mail', more))))),
];

for (const [source, answer] of Object.entries({
  'its data': pageOf(nested({ errors: { mail: 'Taken' } })),
  'the page': pageOf(nested(), { errors: { mail: 'Taken' } }),
}))
  test(`errors from ${source} open a tab that was never shown`, async ({ page, open, consoleOutput }) => {
    await open(() => answer);
    await areOpen(page, 'b', 'd');
    await expect(page.getByRole('textbox', { name: 'mail' })).toHaveAccessibleDescription('Taken');
    await expect(page.getByRole('tab', { name: /has errors/ })).toHaveText([/Tab b/, /Tab d/]);
    await expect.poll(() => [...new URL(page.url()).searchParams.values()].sort().join()).toBe('b,d');
    expect(await violationsOn(page)).toEqual([]);

    await page.getByRole('textbox', { name: 'mail' }).fill('other');
    await expect(page.getByRole('tab', { name: /has errors/ })).toHaveCount(0);
    expect(consoleOutput).toEqual([]);
  });

test('a refusal opens the tab that was left meanwhile, and focuses the field', async ({ page, open }) => {
  const { released, release } = gate();
  let errors;
  await open(
    async ({ method }) => {
      if (method !== 'POST') return pageOf(nested(), { errors });
      await released;
      errors = { mail: 'Taken' };
      return { redirect: '/' };
    },
    { path: '/?outer_tab=b&inner_tab=d' },
  );
  await button(page, 'Save').click();
  await choose(page, 'c');
  await choose(page, 'a');
  release();
  await expect(page.getByRole('textbox', { name: 'mail' })).toBeFocused();
  await areOpen(page, 'b', 'd');
  await choose(page, 'a');
  await areOpen(page, 'a');
});

test('a draft is found from any tab, but not from another of the backend’s pages', async ({ page, open }) => {
  const { origin } = await open(() => pageOf([form('name'), tabs('set', tab('a'), tab('b'))]), {
    path: '/?route=/x&own_tab=1&set_tab=b',
  });
  page.on('dialog', (dialog) => dialog.accept());
  await page.getByRole('textbox').fill('Atrium');
  await page.goto(`${origin}/?route=/x&own_tab=2`);
  await expect(page.getByRole('textbox')).toBeVisible();
  await expect(button(page, 'Restore')).toHaveCount(0);
  await page.goto(`${origin}/?route=/x&own_tab=1`);
  await button(page, 'Restore').click();
  await expect(page.getByRole('textbox')).toHaveValue('Atrium');
});

test('a draft that the release kept under a tab’s parameter opens', async ({ page, open }) => {
  await page.addInitScript(() => {
    const draft = { version: 1, savedAt: Date.now(), edits: { name: 'Atrium' }, faults: {} };
    localStorage.setItem('lodger-draft ["7","/?name_tab=b","name"]', JSON.stringify(draft));
  });
  await open(() => pageOf([form('name')]), { path: '/?name_tab=b' });
  await button(page, 'Restore').click();
  await expect(page.getByRole('textbox')).toHaveValue('Atrium');
});

test('a form’s own tabs are in the address, its draft is found from any, and a server’s error opens one', async ({
  page,
  open,
}) => {
  const section = (id) => ({ id, label: `Tab ${id}`, children: [field(id)] });
  const block = form('room', { schema: [{ kind: 'tabs', children: ['a', 'b', 'c'].map(section) }] });
  await open(({ method }) =>
    method === 'POST' ? json({ success: false, errors: { c: 'Taken' } }, 422) : pageOf([block]),
  );
  await page.getByRole('textbox').fill('Gym');
  await choose(page, 'b');
  await hasQuery(page, '?room_tab=b');

  page.on('dialog', (dialog) => dialog.accept());
  await page.reload();
  await areOpen(page, 'b');
  await button(page, 'Restore').click();
  await button(page, 'Save').click();
  await expect(page.getByRole('textbox', { name: 'c' })).toBeFocused();
  await hasQuery(page, '?room_tab=c');
  await choose(page, 'a');
  await expect(page.getByRole('textbox')).toHaveValue('Gym');
  expect(await violationsOn(page)).toEqual([]);
});
