import { documentState } from '../hosts/page.ts';
import { contractOf, field, link, metric, request } from '../support/contracts.ts';
import { expect, gate, json, posts, test, violationsOn } from './support/backend.ts';
import { button, draftsIn, mountFor, openSchool, school, toasts } from './support/school.ts';

const pageOf = (url, blocks, more) => ({
  component: 'Page',
  url,
  version: '1',
  props: { contract: contractOf(blocks) },
  ...more,
});
/** The same build from another folder, as another plugin would serve it. */
const secondCopy = (entry) => `<script type="module" src="${entry.replace(/[^/]*$/, 'other/$&')}"></script>`;

test('an embedded page sorts, polls, saves and goes back, and leaves the document alone', async ({
  page,
  open,
  consoleOutput,
}) => {
  await openSchool(open, school({ afterSave: '/live' }), '/', true);
  const before = await documentState(page);
  expect(before.slice(1)).toEqual(['Host', 2, null, 'auto']);
  await expect(page.getByRole('heading')).toHaveCount(0);

  await button(page, 'Name').click();
  await expect(page.getByRole('columnheader', { name: 'Name' })).toHaveAttribute('aria-sort', 'ascending');
  await button(page, 'Name').click();
  await expect(page.locator('tbody tr')).toHaveText([/Cy/, /Bo/, /Ada/]);
  await page.getByRole('link', { name: 'New' }).click();
  await expect(page.getByRole('heading', { name: 'At /new' })).toBeFocused();
  await page.getByRole('textbox').fill('Di');
  await button(page, 'Back').click();
  await button(page.getByRole('alertdialog'), 'Keep editing').click();
  await button(page, 'Save').click();
  await expect(toasts(page)).toHaveText(['Di was added.']);
  await expect(page.getByText(/Poll [3-9]/)).toBeVisible();
  await button(page, 'Back').click();
  await expect(page.locator('tbody tr')).toHaveText([/Di/, /Cy/, /Bo/, /Ada/]);
  await expect(button(page, 'Back')).toHaveCount(0);

  expect(await documentState(page)).toEqual(before);
  expect(consoleOutput).toEqual([]);
});

for (const [attributes, headings] of [
  ['data-embedded', 0],
  ['data-embedded data-shell', 1],
])
  test(`with ${attributes} it is as tall as its content`, async ({ page, open }) => {
    const first = pageOf('/today', [metric('a', 1)]);
    first.props.navigation = { tree: [{ key: 'home', label: 'Home', href: '/' }] };
    await open(() => ({ props: {} }), {
      host: { mount: mountFor('app', first, attributes) },
      ready: '[data-block]',
    });
    await expect(page.getByRole('heading', { level: 1 })).toHaveCount(headings);
    await expect(page.getByRole('link', { name: 'Home' })).toHaveCount(headings);
    const [mount, block] = await Promise.all(
      ['#app', '[data-block]'].map((part) => page.locator(part).boundingBox()),
    );
    expect(mount.height - block.height).toBeLessThanOrEqual(headings * 120);
    await expect(page).toHaveTitle('Host');
  });

test('a browser table pages and searches with its view in memory', async ({ page, open }) => {
  const rows = Array.from({ length: 30 }, (_, id) => ({ id, name: `Row ${id}` }));
  const table = {
    type: 'dense_table',
    key: 't',
    meta: { clientSide: true },
    data: { columns: [{ key: 'name', label: 'Name' }], rows },
  };
  const host = { mount: mountFor('app', pageOf('/rows?page=2', [table])) };
  const { requests } = await open(() => ({ props: {} }), { host, path: '/?page=3', ready: 'tbody' });
  await expect(page.locator('tbody tr').first()).toHaveText('Row 10');
  await page.getByRole('searchbox').fill('Row 2');
  await expect(page.locator('tbody tr').first()).toHaveText('Row 2');
  await expect(page).toHaveURL(/\/\?page=3$/);
  expect(requests).toHaveLength(1);
});

test('deferred, merged and once-only props work as on a full page', async ({ page, open }) => {
  const lazy = (key) => ({ type: 'link_list', key, meta: { lazyProp: key } });
  const items = (...labels) => ({ items: labels.map((label) => ({ label, href: `/${label[0]}` })) });
  const blocks = [lazy('once'), lazy('feed'), metric('m', 1, { actions: [request('More', '/more')] })];
  const contract = contractOf(blocks, { page: { actions: [link('Again', '/today')] } });
  const onceProps = { menu: { prop: 'once', expiresAt: null } };
  const first = {
    ...pageOf('/today', []),
    props: { contract, once: items('Kept') },
    onceProps,
    deferredProps: { default: ['feed'] },
  };
  const { requests } = await open(
    ({ method, only }) => {
      if (method === 'POST') return { status: 200, body: '{"success":true,"refreshBlocks":["feed"]}' };
      if (!only) return { props: { contract }, onceProps, deferredProps: first.deferredProps };
      const feed = only.length === 1 ? items('A old', 'B old') : items('B new', 'C new');
      return { props: { feed }, deepMergeProps: ['feed'], matchPropsOn: ['feed.items.href'] };
    },
    { host: { mount: mountFor('app', first) }, ready: '[data-block]' },
  );
  const feed = page.locator('[data-block=feed] a');
  await expect(feed).toHaveText(['A old', 'B old']);
  await button(page, 'More').click();
  await expect(feed).toHaveText(['A old', 'B new', 'C new']);
  await page.getByRole('link', { name: 'Again' }).click();
  await expect(feed).toHaveText(['A old', 'B old']);
  await expect(page.locator('[data-block=once] a')).toHaveText(['Kept']);
  expect(requests.at(-2).headers['x-inertia-except-once-props']).toBe('menu');
});

test('an upload in a PUT form goes as PHP reads it, and leads back to the embedded page', async ({
  page,
  open,
}) => {
  const data = {
    action: '/plan',
    method: 'put',
    schema: [field('Tags', 'tags'), field('Plan', 'file')],
    values: { Tags: ['a', 'b'] },
  };
  const first = pageOf('/plan?id=2', [{ type: 'form_panel', key: 'f', data }]);
  const { requests } = await open(
    ({ method, headers }) => (method === 'POST' ? { redirect: headers.referer } : { props: first.props }),
    { host: { mount: mountFor('app', first) }, ready: 'form' },
  );
  await page
    .getByLabel('Plan')
    .setInputFiles({ name: 'plan.txt', mimeType: 'text/plain', buffer: Buffer.from('The plan') });
  await button(page, 'Save').click();
  await expect.poll(() => requests[2]).toMatchObject({ path: '/plan', query: { id: '2' } });
  expect(posts(requests)[0].body).toMatch(
    /name="Tags\[1\]"\s+b.*filename="plan.txt".*The plan.*name="_method"\s+PUT/s,
  );
});

for (const copies of [1, 2])
  test(`a full page, a second one and two embedded ones from ${copies} copies keep apart`, async ({
    page,
    open,
    consoleOutput,
  }) => {
    const backend = school({ keyed: true });
    const host = (first, entry) => ({
      mount:
        mountFor('early', backend.pageAt('/new')) +
        mountFor('full', first, '') +
        mountFor('second', backend.pageAt('/'), '') +
        mountFor('late', backend.pageAt('/new')) +
        (copies > 1 ? secondCopy(entry) : ''),
    });
    await open(backend, { host });
    const [early, full, second, late] = ['early', 'full', 'second', 'late'].map((id) =>
      page.locator(`#${id}`),
    );

    await early.getByRole('textbox').fill('Typed');
    await late.getByRole('textbox').fill('Bad one');
    await button(late, 'Save').click();
    await expect(late.getByRole('textbox')).toHaveAccessibleDescription('Bad one is refused.');
    await expect(early.getByRole('textbox')).toHaveAccessibleDescription('');

    await button(second.getByRole('row', { name: 'Ada' }), 'Remove').click();
    await expect(toasts(second)).toHaveText(['Ada was removed.']);
    await expect(toasts(page)).toHaveCount(1);
    await second.getByRole('link', { name: 'New' }).click();
    await second.getByRole('textbox').waitFor();
    await expect(page).toHaveURL(/\d\/$/);

    // Edits in the others stay where they are, so nothing is asked.
    await full.getByRole('link', { name: 'New' }).click();
    await expect(page).toHaveURL(/new$/);
    await expect(page).toHaveTitle(/^At \/new/);
    await page.goBack();
    await expect(full.getByRole('heading', { level: 1 })).toHaveText('At /');
    await expect(second.getByRole('heading')).toHaveText('At /new');
    await expect(early.getByRole('textbox')).toHaveValue('Typed');
    expect(consoleOutput).toEqual([]);
    expect(await violationsOn(page)).toEqual([]);
  });

test('a mount that the host inserts is started, stays when it is moved, and ends when it is removed', async ({
  page,
  open,
}) => {
  const backend = school();
  const { requests } = await open(backend, {
    host: { mount: '<div id="a"></div><div id="b"></div>' },
    ready: false,
  });
  await page
    .locator('#a')
    .evaluate((holder, html) => (holder.innerHTML = html), mountFor('widget', backend.pageAt('/live')));
  await page.getByRole('searchbox').fill('');
  await page.evaluate(() => {
    window.widget = document.getElementById('widget');
    window.table = widget.shadowRoot.querySelector('table');
    document.getElementById('b').append(widget);
  });
  await expect(page.getByText(/Poll [4-9]/)).toBeVisible();
  expect(await page.evaluate(() => table.isConnected)).toBe(true);

  await page.evaluate(() => widget.remove());
  await expect.poll(() => page.evaluate(() => widget.shadowRoot.childNodes.length)).toBe(0);
  await page.waitForTimeout(100);
  const count = requests.length;
  await page.waitForTimeout(400);
  expect(requests).toHaveLength(count);

  backend.state.pupils = [{ id: 5, name: 'Eli' }];
  await page.evaluate(() => document.getElementById('a').prepend(widget));
  await expect(page.locator('tbody tr')).toHaveText([/Eli/]);
});

test('a script’s plugin reaches the apps of every copy, also when it comes late', async ({ page, open }) => {
  const plugin = (name) =>
    `(window.lodger ??= []).push(({ definePlugin }) => definePlugin({ name: '${name}', version: '1.0.0', blocks: { ${name}: () => 'From ${name}' } }))`;
  const first = pageOf(
    '/',
    ['early', 'late'].map((type) => ({ type, key: type })),
  );
  const host = (_, entry) => ({
    head: `<script>${plugin('early')}</script>`,
    mount: mountFor('a', first, '') + mountFor('b', first, '') + mountFor('c', first) + secondCopy(entry),
  });
  await open(() => ({ props: {} }), { host });
  await expect(page.getByText('From early')).toHaveCount(3);
  await page.evaluate(plugin('late'));
  await expect(page.getByText('From late')).toHaveCount(3);
});

test('a new version does not take the host’s page away', async ({ page, open }) => {
  const backend = school();
  await openSchool(open, backend, '/', true);
  backend.state.version = '2';
  await page.getByRole('link', { name: 'New' }).click();
  await button(page.getByRole('alertdialog', { name: 'A new version is available' }), 'Reload').click();
  await expect(page.getByRole('alertdialog')).toHaveCount(0);
  await page.getByRole('link', { name: 'New' }).click();
  await expect(page.getByRole('textbox')).toBeVisible();
  await expect(page).toHaveURL(/dashboard$/);
});

test('two WordPress plugins keep their table preferences apart', async ({ page, open }) => {
  const host = { body: 'class="wp-admin"' };
  const { origin } = await open(school(), { host, path: '/admin.php?page=shop' });
  const stored = { version: 1, visible: {}, widths: {}, compact: true };
  await page.evaluate(
    (value) => localStorage.setItem('lodger-table /admin.php /admin.php pupils', JSON.stringify(value)),
    stored,
  );
  async function compactIn(plugin) {
    await page.goto(`${origin}/admin.php?page=${plugin}`);
    await page.locator('summary').last().click();
    return page.getByRole('checkbox', { name: /Compact/ });
  }
  await (await compactIn('shop')).uncheck();
  await expect(await compactIn('news')).toBeChecked();
  await expect(await compactIn('shop')).not.toBeChecked();
});

for (const [answer, told] of [
  [undefined, (page) => toasts(page)],
  [{ status: 500, body: '' }, (page) => page.getByRole('alertdialog')],
])
  test(`${answer ? 'a failure' : 'a message'} shows while the host hides the widget`, async ({
    page,
    open,
  }) => {
    const slow = gate();
    const before = async ({ method }) => method === 'POST' && (await slow.released, answer);
    await openSchool(open, school({ before }), '/new', true);
    const children = await page.locator('body > *').count();
    await page.getByRole('textbox').fill('Di');
    await button(page, 'Save').click();
    await page.locator('#app').evaluate((mount) => (mount.hidden = true));
    slow.release();
    await told(page).getByRole('button', { name: 'Close' }).click();
    await page.locator('#app').evaluate((mount) => (mount.hidden = false));
    await expect(page.locator('body > *')).toHaveCount(children);
  });

test('a save whose mount is removed meanwhile is made, and its draft goes', async ({ page, open }) => {
  const slow = gate();
  const backend = school({ before: ({ method }) => (method === 'POST' ? slow.released : undefined) });
  await openSchool(open, backend, '/new', true);
  await page.getByRole('textbox').fill('Di');
  await button(page, 'Save').click();
  await page.locator('#app').evaluate((mount) => mount.remove());
  expect(await draftsIn(page)).toHaveLength(1);
  slow.release();
  await expect.poll(() => draftsIn(page)).toEqual([]);
  expect(backend.state.runs).toEqual(['Di']);
});

test('the inspector escapes its widget, and gives way to another’s', async ({ page, open }) => {
  const widget = (name) => {
    const data = { columns: [{ key: 'name', label: 'Name' }], rows: [{ id: name, name }] };
    const first = pageOf('/', [{ type: 'dense_table', key: 't', data }]);
    first.props.inspector = { endpoint: '/detail/{id}' };
    return `<div style="width: 400px; transform: translateX(0); overflow: hidden">${mountFor(name, first)}</div>`;
  };
  const answer = ({ path }) =>
    path === '/' ? { props: {} } : json({ title: `About ${path.slice(8)}`, sections: [] });
  await open(answer, { host: { mount: widget('Ada') + widget('Bo') }, ready: 'tbody' });
  for (const name of ['Bo', 'Ada']) {
    await button(page, name).click();
    await expect(page.getByRole('complementary')).toHaveText([new RegExp(`About ${name}`)]);
  }
  await expect
    .poll(() => page.getByRole('complementary').boundingBox())
    .toEqual({ x: 840, y: 0, width: 440, height: 720 });
});

test('Back finds the place in a long list', async ({ page, open }) => {
  const pupils = Array.from({ length: 90 }, (_, id) => ({ id, name: `Pupil ${id + 10}`, href: '/new' }));
  await openSchool(open, school({ pupils }), '/', true);
  const row = page.getByRole('link', { name: 'Pupil 80' });
  await row.click();
  await button(page, 'Back').click();
  await expect(row).toBeInViewport();
});

test('another Inertia app beside an embedded page is left alone', async ({ page, open }) => {
  const theirs = mountFor('app', { component: 'Theirs', props: {} }, '').replace(
    '></div>',
    '><h1>Theirs</h1></div>',
  );
  await open(school(), {
    host: { mount: theirs + mountFor('widget', pageOf('/', [metric('a', 1)])) },
    ready: '[data-block]',
  });
  await expect(page.getByRole('heading', { name: 'Theirs' })).toBeVisible();
});
