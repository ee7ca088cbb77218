// A TypeScript app written against 0.1.0, with the package in dist/.
import { spawnSync } from 'node:child_process';
import { cpSync, rmSync, symlinkSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, json, posts, test } from '../e2e/support/backend.ts';
import { heading } from '../e2e/support/site.ts';
import { button, toasts } from '../hosts/page.ts';
import { contractOf, field } from '../support/contracts.ts';
import { frozen } from './frozen.ts';
import { withStored } from './stored.ts';

/** Inside the repository, for React and the tools. */
const FOLDER = 'test-results/release-app';

function run(command, ...args) {
  const { status, stdout, stderr } = spawnSync(resolve('node_modules/.bin', command), args, {
    cwd: FOLDER,
    encoding: 'utf8',
  });
  expect(status, stdout + stderr).toBe(0);
  return stdout;
}

// One worker, so that the app is built once.
test.describe.configure({ mode: 'default' });
test.beforeAll(() => {
  rmSync(FOLDER, { recursive: true, force: true });
  cpSync(frozen('app'), FOLDER, { recursive: true });
  cpSync('package.json', `${FOLDER}/node_modules/lodger/package.json`);
  symlinkSync(resolve('dist'), `${FOLDER}/node_modules/lodger/dist`, 'junction');
  run('vite', 'build');
});

const SHARED = {
  auth: { id: 7, name: 'Ada', capabilities: ['reports'] },
  scope: { campus: 'North' },
  deskToken: 'abc',
};
const TABLE = {
  type: 'dense_table',
  key: 'bookings',
  data: {
    columns: [
      { key: 'guest', label: 'Guest' },
      { key: 'rating', label: 'Rating', variant: 'stars' },
      { key: 'price', label: 'Price', variant: 'price' },
    ],
    rows: [{ id: 4, guest: 'Grace', rating: 3, price: 30 }],
    rowActions: [
      { id: 'past', label: 'Past', target: { kind: 'intent', intent: 'inspect', params: { id: '{id}' } } },
    ],
  },
};
const BLOCKS = [
  { type: 'seats', key: 'seats', data: { taken: '18', total: 24 } },
  {
    type: 'form_panel',
    key: 'gate',
    data: { action: '/gate', schema: [field('gate', 'code', { size: 3 })] },
  },
  TABLE,
];
const REPORTS = {
  id: 'reports',
  label: 'Reports',
  target: { kind: 'route', route: 'reports.show', params: { year: 2025 } },
};

function backend(contract = contractOf(BLOCKS, { page: { title: 'Bookings', actions: [REPORTS] } })) {
  let total = 1;
  let next = {};
  return ({ method, path, only }) => {
    if (path === '/sum') return json({ sum: 3 });
    if (method === 'POST') {
      next = {
        '/notes': { errors: { note: 'Write a note.' } },
        '/gate': { flash: { success: 'Gate saved.' } },
      }[path];
      return { redirect: path === '/notes' ? '/reports' : '/' };
    }
    const props = { ...SHARED, errors: {}, ...next };
    next = {};
    if (only?.includes('total')) total++;
    return path === '/reports'
      ? { component: 'Reports', props: { ...props, total } }
      : { props: { ...props, contract } };
  };
}

const hosted = (body = '', more = {}) => ({
  assets: `${FOLDER}/build`,
  host: { body, before: '<pre id="log"></pre>' },
  ready: 'h1',
  ...more,
});

async function useOwnParts(page, requests) {
  await expect(page.getByText('6 seats free')).toBeVisible();
  await expect(page.getByTitle('rating of Grace')).toHaveText('★★★');
  await button(page, 'Hold').click();
  await button(page, 'Hold it').click();
  await expect(page.locator('output')).toHaveText('done');

  const gate = page.getByRole('textbox', { name: 'gate' });
  await gate.fill('ab');
  await button(page, 'Save').click();
  await expect(gate).toHaveAccessibleDescription(/A code has three letters/);
  await gate.fill('abc');
  await button(page, 'Save').click();
  await expect(toasts(page)).toHaveText(['Gate saved.']);
  expect(posts(requests)).toMatchObject([
    { path: '/hold', body: { count: 1 } },
    { path: '/gate', body: { gate: 'ABC' } },
  ]);
}

test('it compiles strictly against the built declarations', () => {
  const files = run('tsc', '--listFiles');
  expect(files).toContain(resolve('dist/types/index.d.ts'));
  expect(files).not.toContain(resolve('src/index.ts'));
});

test('its block, cell and field work under createApp', async ({ page, open }) => {
  const { requests } = await open(backend(), hosted());
  await useOwnParts(page, requests);
  await expect(page.getByTitle('rating of Grace')).toHaveCSS('letter-spacing', '3px');
  expect(posts(requests).map(({ headers }) => headers['x-desk-token'])).toEqual(['abc', 'abc']);
  await expect(page.locator('#log')).not.toContainText('error');
});

test('they work under its own createInertiaApp', async ({ page, open }) => {
  const { requests } = await open(backend(), hosted('data-start="inertia"'));
  await useOwnParts(page, requests);
});

test('its plugins add a cell, a badge, an action and a tool, and stop and start', async ({ page, open }) => {
  const { requests } = await open(backend(), hosted());
  await expect(page.getByText('For Ada')).toBeVisible();
  await button(page, 'Refund').click();
  await page.getByRole('textbox', { name: 'Reason' }).fill('Ill');
  await button(page, 'Send').click();
  await expect(toasts(page)).toHaveText(['Refunded €15.00.']);
  expect(posts(requests)).toMatchObject([{ path: '/bookings/4/refund', body: { reason: 'Ill' } }]);

  await button(page, 'Stop refunds').click();
  await expect(page.getByRole('cell', { name: '30', exact: true })).toBeVisible();
  await button(page, 'Start refunds').click();
  await expect(page.getByRole('cell', { name: '€15.00' })).toBeVisible();
  await page.getByText('Past', { exact: true }).click();
  await expect(page.getByText('History of 4')).toBeVisible();
});

test('its own page has the hooks, and Inertia’s router beside them', async ({ page, open }) => {
  const { requests } = await open(backend(), hosted());
  const facts = page.locator('h1 + ul > li');
  await page.getByText('Reports', { exact: true }).click();
  await expect(facts).toHaveText([
    '/reports?year=2025 North light en',
    'Welcome, Ada',
    'One report',
    'Open',
    '€12.50',
    '2',
    'may read may not refund',
  ]);
  await expect(page.locator('[data-icon=desk]')).toBeAttached();
  await expect(page.locator('#log')).toContainText('navigate: /reports?year=2025');

  await button(page, 'Count again').click();
  await expect(page.locator('#total')).toHaveText(/Total\s*2/);
  await button(page, 'Ask the host').click();
  await expect(page.locator('output')).toHaveText('title of local_desk');
  await button(page, 'Sum').click();
  await expect(page.locator('output')).toHaveText('{"sum":3}');
  await button(page, 'Send the note').click();
  await expect(page.locator('output')).toHaveText('Write a note.');
  expect(posts(requests).map(({ path, headers }) => [path, headers['x-desk-token']])).toEqual([
    ['/sum', 'abc'],
    ['/notes', 'abc'],
  ]);

  await page.getByRole('link', { name: 'Earlier' }).click();
  await expect(facts.first()).toContainText('year=2020');
  await page.getByRole('link', { name: 'Bookings' }).click();
  await heading(page, 'Bookings');
  await page.goBack();
  await expect(facts.first()).toContainText('year=2020');
  await button(page, 'Host visit').click();
  await heading(page, 'Bookings');
  expect(requests.filter(({ headers }) => headers.accept.startsWith('text/html,application'))).toHaveLength(
    1,
  );
});

test('its shell and layout draw, and onError hears of a broken block', async ({ page, open }) => {
  const content = [BLOCKS[0], { type: 'broken', key: 'broken', data: {} }];
  const layout = { template: 'columns', meta: { name: 'Own columns' }, regions: { content } };
  await open(backend(contractOf([], { shell: 'desk', layout })), hosted());
  await heading(page, 'Desk: test');
  await expect(page.getByRole('region', { name: 'Own columns' })).toContainText('6 seats free');
  await expect(page.locator('#log')).toContainText('The block broke.');
});

test('createBareApp draws the page that it is given, with only the blocks that it is given', async ({
  page,
  open,
}) => {
  await open(backend(), hosted('data-start="bare"'));
  await heading(page, 'Bare');
  await expect(page.locator('[data-block=rooms]')).toHaveText(/Rooms\s*3/);
  await expect(page.locator('[data-block=links]')).toContainText('link_list');
});

for (const [name, body] of [
  ['choices', ''],
  ['choices with a prefix', 'data-prefix="desk"'],
])
  test(`stored appearance, direction and locale open: ${name}`, async ({ page, open }) => {
    await withStored(page, name);
    await open(backend(), hosted(body, { path: '/reports' }));
    await heading(page, 'Jahresberichte');
    await expect(page.locator('h1 + ul > li')).toContainText([
      'North dark de',
      'Willkommen, Ada',
      'Ein Bericht',
      'Geöffnet',
    ]);
    await expect(page.locator('h1')).toHaveCSS('direction', 'rtl');
  });
