import { contractOf, field, link, metric, request } from '../support/contracts.ts';
import { expect, json, posts, test } from './support/backend.ts';

const heading = (page, name) => expect(page.getByRole('heading', { name })).toBeVisible();
const pageAt = (path, blocks, actions = [link('Away', '/away'), link('Host', '/host')]) => ({
  props: { contract: contractOf(blocks, { page: { title: `At ${path}`, actions } }) },
});

/** A room's form at `/`, which leads to `/away` once it is saved. */
function site(state = {}) {
  state.values = { Name: 'Library', Seats: '10' };
  return ({ method, path, body }) => {
    if (method === 'POST') {
      if (path === '/delete') state.isGone = true;
      else state.values = body;
      return state.answer ?? { redirect: '/away' };
    }
    if (path === '/host') return { status: 200, body: '<h1>The host</h1>' };
    if (path !== '/') return pageAt(path, [], [request('Delete', '/delete')]);
    if (state.isGone) return state.whenGone;
    const data = { schema: [field('Name'), field('Seats')], values: state.values };
    return pageAt(path, [{ type: 'form_panel', key: 'room', data }]);
  };
}

async function rename(page) {
  await page.getByRole('textbox', { name: 'Name' }).fill('Atrium');
  await page.getByRole('button', { name: 'Save' }).click();
  await heading(page, 'At /away');
}

for (const [how, between] of Object.entries({
  'after a save': () => {},
  'after a save and a reload': (page) => page.reload(),
}))
  test(`Back ${how} shows what was saved, and the next save keeps it`, async ({ page, open }) => {
    const { requests } = await open(site());
    await rename(page);
    await between(page);
    await heading(page, 'At /away');
    await page.goBack();
    await page.getByRole('textbox', { name: 'Seats' }).fill('12');
    await expect(page.getByRole('textbox', { name: 'Name' })).toHaveValue('Atrium');
    await page.getByRole('button', { name: 'Save' }).click();
    await expect.poll(() => posts(requests)[1]?.body).toEqual({ Name: 'Atrium', Seats: '12' });
  });

test('Back from one of the host’s pages shows what was changed there', async ({ page, open }) => {
  const state = {};
  await open(site(state));
  await page.getByRole('link', { name: 'Host' }).click();
  await heading(page, 'The host');
  state.values = { Name: 'Atrium' };
  await page.goBack();
  await expect(page.getByRole('textbox', { name: 'Name' })).toHaveValue('Atrium');
});

test('Back and Forward ask for nothing that is still current', async ({ page, open }) => {
  const { requests } = await open(site());
  await page.getByRole('link', { name: 'Away' }).click();
  await heading(page, 'At /away');
  await page.goBack();
  await rename(page);
  await page.goBack();
  await expect(page.getByRole('textbox', { name: 'Name' })).toHaveValue('Atrium');
  await page.goForward();
  await page.getByRole('button', { name: 'Delete' }).click();
  await expect
    .poll(() => requests.map(({ method, path }) => `${method} ${path}`).join(', '))
    .toBe('GET /, GET /away, POST /, GET /away, GET /, POST /delete, GET /away');
});

for (const [answer, whenGone, text] of [
  ['a 404', { status: 404, body: '' }, 'This was not found'],
  ['a redirect', { redirect: '/rooms' }, 'At /rooms'],
])
  test(`Back to what was deleted follows ${answer}, and adds no entry`, async ({ page, open }) => {
    const { requests } = await open(site({ whenGone, answer: json({ success: true }) }));
    await page.getByRole('link', { name: 'Away' }).click();
    await page.getByRole('button', { name: 'Delete' }).click();
    await expect.poll(() => posts(requests)).toHaveLength(1);
    await page.goBack();
    await expect(page.getByText(text).first()).toBeVisible();
    await page.goForward();
    await heading(page, 'At /away');
  });

test('Back finds the tab and the row that were left, and a new visit starts afresh', async ({
  page,
  open,
}) => {
  const rows = Array.from({ length: 1000 }, (_, id) => ({ id, name: `Row ${id}`, href: '/away' }));
  const table = {
    type: 'dense_table',
    key: 'rows',
    data: { columns: [{ key: 'name', label: 'Name' }], rows },
  };
  const tabs = [
    { id: 'figures', label: 'Figures', blocks: [metric('a', 1)] },
    { id: 'list', label: 'List', blocks: [table] },
  ];
  await open(({ path }) =>
    pageAt(path, path === '/' ? [{ type: 'tabs', key: 'tabs', data: { tabs } }] : [], [link('Home', '/')]),
  );
  await page.getByRole('tab', { name: 'List' }).click();
  await page.getByRole('link', { name: 'Row 0' }).waitFor();
  await page.locator('.lodger-table').evaluate((scroller) => scroller.scrollTo(0, 37 * 495));
  const row = page.getByRole('link', { name: 'Row 500' });
  await row.click();
  await heading(page, 'At /away');
  await page.goBack();
  await expect(row).toBeInViewport();

  await row.click();
  await heading(page, 'At /away');
  await page.getByRole('link', { name: 'Home' }).click();
  await expect(page.getByRole('tab', { selected: true })).toHaveText('Figures');
});
