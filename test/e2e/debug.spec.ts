import { contractOf, field, metric, request } from '../support/contracts.ts';
import { expect, test, violationsOn } from './support/backend.ts';
import { mountFor } from './support/school.ts';

const lodgerHost = { debug: true };
const notice = (page) => page.getByRole('status').filter({ hasText: 'Debug mode' });
const notes = (page) => notice(page).getByRole('listitem');
const table = (data, more) => ({ type: 'dense_table', key: 'rooms', data, ...more });

const MISTAKEN = contractOf([
  table({
    columns: [{ key: 'name', variant: 'staus', editable: { component: 'selct' } }],
    rows: [{ id: 1, name: 'Hall' }],
    filters: [{ key: 'day', type: 'daterange' }],
    editAction: request('Save', '/rooms/{id}'),
    rowActions: [request('Delete', '/rooms/{id}', { confirm: { title: 'Sure?' }, intent: 'dagner' })],
  }),
  { type: 'metric_crad', key: 'count' },
  { type: 'form_panel', key: 'form', data: { schema: [field('note', 'textaera')] } },
]);

test('each unknown key and name is reported with its path and the nearest right one', async ({
  page,
  open,
  consoleOutput,
}) => {
  const editablePanel = { submitMetod: 'put', descriptor: { schema: [field('<b>', 'emial')] } };
  await open(() => ({ props: { contract: MISTAKEN, editablePanel, lodgerHost } }));
  await expect(notice(page)).toBeVisible();
  const found = (await notes(page).allTextContents()).map((note) =>
    note.replace('contract.layout.regions.content.', '').replace(/: .*Did you mean "(.*)"\?/, ' → $1'),
  );
  expect(found.toSorted()).toEqual(
    [
      '0.data.columns → status',
      '0.data.columns.0.editable.component → select',
      '0.data.filters.0.type → date_range',
      '0.data.rowActions.0.confirm → confirmation',
      '0.data.rowActions.0.intent → danger',
      '1.type → metric_card',
      '2.data.schema → textarea',
      'editablePanel.descriptor.schema.0.component → email',
      'editablePanel.submitMetod → submitMethod',
    ].toSorted(),
  );
  expect(await violationsOn(page)).toEqual([]);

  await notice(page).getByRole('button', { name: 'Close' }).click();
  await expect(notice(page)).toHaveCount(0);
  expect(consoleOutput).toEqual([]);
});

for (const isEmbedded of [false, true])
  test(`a blank ${isEmbedded ? 'embedded ' : ''}page says why it is blank`, async ({ page, open }) => {
    const contract = contractOf([], { layout: { template: 'stack', region: { content: [metric('a', 1)] } } });
    const host = (first) => (isEmbedded ? { mount: mountFor('app', first) } : {});
    await open(() => ({ props: { contract, lodgerHost } }), { host, ready: '[data-owner] li' });
    await expect(notes(page)).toHaveText([
      'contract.layout.region: Lodger does not read this key. Did you mean "regions"?',
    ]);
  });

test('a lazy prop is checked when it comes, and again at a partial reload', async ({ page, open }) => {
  const contract = contractOf([table({}, { meta: { lazyProp: 'rooms' } })]);
  const rooms = {
    columns: [{ key: 'name', label: 'Name', sortable: true }],
    rows: [{ name: 'Hall' }],
    search: 'h',
  };
  await open(({ only, query }) => ({
    props: {
      contract,
      lodgerHost,
      ...(only && { rooms: query.sort ? { ...rooms, rowHerf: '/a' } : { ...rooms, totls: {} } }),
    },
  }));
  await expect(notes(page)).toHaveText([/^rooms\.totls: .*"totals"/]);
  await page.getByRole('button', { name: 'Name' }).click();
  await expect(notes(page)).toHaveText([/^rooms\.rowHerf: .*"rowHref"/]);
});

test('what the app registers is not reported, even when it comes late', async ({ page, open }) => {
  const blocks = [
    { type: 'map', key: 'map', data: { zoom: 1 } },
    metric('own', 1, { data: { ownKey: 1 } }),
    table({ columns: [{ key: 'name', variant: 'stars' }] }),
    { type: 'form_panel', key: 'form', data: { schema: [field('at', 'place')] } },
    { type: 'markdown_panel', key: 'text', data: { contnet: 'Hello' } },
  ];
  await open(() => ({ props: { contract: contractOf(blocks), lodgerHost } }));
  await expect(notes(page)).toHaveCount(5);
  await page.evaluate(() =>
    window.lodger.push(({ registerBlock, registerCellRenderer, definePlugin }) => {
      registerBlock('metric_card', () => 'Own');
      registerCellRenderer('stars', () => 'Stars');
      definePlugin({
        name: 'maps',
        version: '1.0.0',
        blocks: { map: () => 'Map' },
        fields: { place: () => 'Place' },
      });
    }),
  );
  await expect(notes(page)).toHaveText([/contnet: .*"content"/]);
});

for (const [debug, loads] of [
  [true, 1],
  [false, 0],
])
  test(`with debug ${debug}, the checks load ${loads} times`, async ({ page, open }) => {
    const urls = [];
    page.on('request', (sent) => urls.push(sent.url()));
    await open(() => ({ props: { contract: MISTAKEN, lodgerHost: { debug } } }));
    await page.waitForLoadState('networkidle');
    await expect(notice(page)).toHaveCount(loads);
    expect(urls.filter((url) => url.includes('debug-notice'))).toHaveLength(loads);
  });

test('the page works when the checks do not load', async ({ page, open }) => {
  await page.route('**/debug-notice*', (route) => route.abort());
  await open(() => ({ props: { contract: MISTAKEN, lodgerHost } }));
  await page.waitForLoadState('networkidle');
  await expect(page.getByRole('button', { name: 'Delete' })).toBeVisible();
  await expect(notice(page)).toHaveCount(0);
});
