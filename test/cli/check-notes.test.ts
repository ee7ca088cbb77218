import { expect, test } from 'vitest';
import { createDemo } from '../../mock/demo/index.ts';
import { connect } from '../mock/support/client.ts';
import { lodger } from '../support/cli.ts';
import { contractOf, field, link, metric, request } from '../support/contracts.ts';
import { scratch } from '../support/scratch.ts';

const UNREAD = 'Lodger does not read this key';
const unread = (path, guess) => `${path}: ${UNREAD}${guess ? `. Did you mean "${guess}"?` : ''}`;
const block = (type, data, more) => ({ type, key: type, data, ...more });

/** The notes on a file that must have no faults. */
function notesOn(content) {
  const { status, stdout } = lodger(['check', 'x.json'], scratch({ 'x.json': content }));
  expect({ status, stdout }).toMatchObject({ status: 0 });
  return stdout
    .trim()
    .split('\n')
    .slice(0, -1)
    .map((line) => line.replace('x.json: ', '').replace('Note: ', ''));
}

test('notes an unread key at any depth of the contract', () => {
  const actions = [{ id: 'go', target: { kind: 'link', url: '/go' } }];
  const layout = {
    template: 'wizard',
    regions: { content: [metric('m', 1, { titel: 'T' })] },
    meta: { step: [1], actions: [request('end', '/end', { confirm: true })] },
  };
  expect(notesOn(contractOf([], { page: { subTitle: 'S', actions }, layout, colour: 'red' }))).toEqual([
    unread('colour'),
    unread('page.subTitle', 'subtitle'),
    unread('page.actions.0.target.url', 'href'),
    unread('layout.regions.content.0.titel', 'title'),
    unread('layout.meta.step', 'steps'),
    unread('layout.meta.actions.0.confirm', 'confirmation'),
  ]);
});

test("notes an unread key at any depth of a block's data and meta", () => {
  const table = {
    columns: [{ key: 'a', sortabel: true, variant: 'status', options: [{ value: 1, label: 'One' }] }],
    rowActions: [request('drop', '/drop', { confirm: { title: 'Sure?' } })],
  };
  const children = [{ key: 'a', label: 'A' }, field('b', 'select', { requird: true })];
  expect(
    notesOn([
      block('dense_table', table, { meta: { clientside: true, dense: true } }),
      block('form_panel', { schema: [{ kind: 'section', children }] }),
    ]),
  ).toEqual([
    unread('0.data.columns.0.sortabel', 'sortable'),
    unread('0.data.rowActions.0.confirm', 'confirmation'),
    unread('0.meta.clientside', 'clientSide'),
    unread('0.meta.dense'),
    unread('1.data.schema.0.children.0.label', 'props.label'),
    unread('1.data.schema.0.children.1.props.requird', 'required'),
  ]);
});

test('gives the path as it is in the file: in lazy tabs, a filtered list and an older spelling', () => {
  const grid = block('action_grid', { actions: { 4: link('a', '/a', { icno: 'x' }) } }, { pol: 1 });
  const contract = contractOf([block('tabs', [], { meta: { lazyProp: 'later' } })]);
  expect(notesOn({ contract, later: { tabs: [{ id: 'a', blocks: [grid] }] } })).toEqual([
    unread('later.tabs.0.blocks.0.pol'),
    unread('later.tabs.0.blocks.0.data.actions.4.icno', 'icon'),
  ]);
});

test("reads a FormPage's schema", () => {
  const props = { title: 'T', mine: 1, schema: [{ key: 'a', required: true }] };
  expect(notesOn({ component: 'FormPage', props })).toEqual([
    unread('props.schema.0.required', 'props.required'),
  ]);
});

test('free-form places get no note', () => {
  const mine = { mine: { also: 1 } };
  const blocks = [
    block('dense_table', { columns: [{ key: 'a', formatOptions: mine }], rows: [{ a: 1, ...mine }] }),
    block('card_grid', { cards: [{ name: 'N', ...mine }] }),
    block('form_panel', { schema: [field('a')], values: mine }),
    block('kanban_board', { ...mine, columns: [{ id: 'c', cards: [{ id: 'k', ...mine }] }] }),
    block('flow_editor', { nodes: [{ id: 'n', data: mine, position: { x: 1, y: 1, z: 1 } }] }),
  ];
  const page = {
    title: { key: 'title', params: mine },
    actions: [{ target: { intent: 'x', params: mine } }],
  };
  const contract = contractOf(blocks, { page, $schema: 'x', inspector: { endpoint: '/i' } });
  expect(notesOn({ contract, ...mine, auth: { id: 1, ...mine } })).toEqual([]);
});

test("what goes to an app's own block, cell, field or template gets no note but on its name", () => {
  const seats = [
    block('shop_map', { zoom: 1 }, { meta: { tiles: 1 } }),
    block('dense_table', { columns: [{ key: 'a', variant: 'stars', outOf: 5 }] }),
    block('form_panel', { schema: [field('a', 'map', { zoom: 1 })] }),
  ];
  const layout = { template: 'theatre', regions: { seats }, meta: { rows: 4 } };
  expect(notesOn(contractOf([], { layout }))).toEqual(
    Array(4).fill(expect.stringMatching(/so the app must register it$/)),
  );
});

test('older spellings get no note, alone or beside the newer', () => {
  const flat = { href: '/a', method: 'delete', requiresConfirmation: false, confirmText: 'Sure?' };
  const actions = [
    { key: 'a', ...flat },
    request('b', '/b', { ...flat, confirmation: { intent: 'destructive' } }),
    { id: 'c', actionUrl: '/c', actionMethod: 'put', confirmMessage: 'Sure?' },
    { id: 'd', href: '/d', external: true, intent: 'primary', requiresConfirmation: true },
  ];
  const blocks = [
    block('dense_table', { columns: [{ key: 'a', format: 'date' }], actions, filters: [{ key: 'a' }] }),
    block('metric_card', { trend: { value: 1, direction: 'up' } }, { meta: { polling: { enabled: false } } }),
    block('activity_timeline', { events: [{ details: 'D', tone: 'error' }] }),
    block('detail_panel', { sections: [{ items: [{ variant: 'code' }] }] }, { meta: { copyableText: 'T' } }),
    block('chart', { series: [{ name: 'N', data: [1] }] }),
    block('form_panel', { groups: [{ title: 'G', fields: [{ key: 'a', type: 'number', min: 1 }] }] }),
    block('form_panel', { schema: [field('h', 'header')] }, { key: 'other' }),
  ];
  const page = { actions, badge: { text: 'B', appearance: 'info' } };
  expect(notesOn(contractOf(blocks, { page, help: { description: 'D' } }))).toEqual([]);
});

test('notes a name that is not known, with the one that is close', () => {
  const rowActions = [link('a', '/a', { intent: 'primay', visible_when: { field: 'a', operator: '==' } })];
  const contnet = [
    block('metric-card', {}),
    block('dense_table', { columns: [{ key: 'a', variant: 'curency' }], rowActions }),
    block('form_panel', { schema: [field('a', 'selct')] }),
  ];
  const layout = { template: 'dashbord', regions: { contnet } };
  const guesses = notesOn(contractOf([], { shell: 'prodcut', layout })).map((line) =>
    /(\w+): .*Did you mean "(\w+)"\?$/.exec(line)?.slice(1).join(' '),
  );
  expect(guesses).toEqual([
    'shell product',
    'template dashboard',
    'contnet content',
    'type metric_card',
    'columns currency',
    'schema select',
    'operator equals',
    'intent primary',
  ]);
});

test('says what becomes of a stray region, and lists the words where none is close', () => {
  const layout = {
    template: 'stack',
    regions: { aside: [block('chart', { chartType: 'donut' })], metrics: [] },
  };
  expect(notesOn(contractOf([], { layout }))).toEqual([
    'layout.regions.aside: The stack template has no such region, so its blocks come last',
    'layout.regions.aside.0.data.chartType: Lodger does not know "donut" here. It knows line, bar, area, pie',
  ]);
});

test('notes a key that no row has, when there are rows', () => {
  const columns = [{ key: 'nmae' }, { key: 'rare' }];
  const series = [{ key: 'sum' }, { key: 'own', data: [1] }];
  expect(
    notesOn([
      block('dense_table', { columns, rows: [{ name: 'A' }, { cells: { rare: null } }] }),
      block('chart', { categoryKey: 'month', series, data: [{ m: 'Jan' }] }),
      block('card_grid', { columns, rows: [] }),
    ]),
  ).toEqual([
    '0.data.columns: No row has "nmae". Did you mean "name"?',
    '1.data.categoryKey: No row has "month"',
    '1.data.series: No row has "sum"',
  ]);
});

test('notes a time in milliseconds', () => {
  const ms = 1_700_000_000_000;
  const columns = [{ key: 'at', variant: 'date' }, { key: 'bytes' }];
  const paths = notesOn([
    block('dense_table', { columns, rows: [{ at: ms / 1000, bytes: ms }, { at: String(ms) }] }),
    block('activity_timeline', { entries: [{ timestamp: ms }] }),
    block('detail_panel', { sections: [{ fields: [{ kind: 'datetime', value: ms }, { value: ms }] }] }),
  ]).map((line) => line.replace(/: This looks like milliseconds.*/, ''));
  expect(paths).toEqual([
    '0.data.rows.1.at',
    '1.data.entries.0.timestamp',
    '2.data.sections.0.fields.0.value',
  ]);
});

test('says a thing once, and sums up what runs through a list', () => {
  const items = Array.from({ length: 50 }, () => ({ label: 'L', weight: 1 }));
  expect(
    notesOn([block('form_panel', { schema: [field('a'), field('a')] }), block('link_list', { items })]),
  ).toEqual([
    '0.data.schema: "a" is the key of more than one field',
    `1.data.items.0.weight: ${UNREAD} (and 49 more like it)`,
  ]);
});

test("the demo's pages, which use every shell and template, get no note", async () => {
  const client = await connect(createDemo(), '/?host=bare');
  const paths = [
    '/',
    '/courses',
    '/courses/1',
    '/courses/new',
    '/learners/1',
    '/reports',
    '/help',
    '/automation/flow',
  ];
  const pages = [];
  for (const path of paths) pages.push(await client.page(path));
  await client.change('POST', '/sign-out');
  pages.push(await client.page('/sign-in'));

  const contracts = pages.map(({ props }) => props.contract);
  expect(new Set(contracts.flatMap(({ shell, layout }) => [shell, layout.template])).size).toBe(9);
  expect(pages.flatMap(notesOn).filter((line) => !line.includes('is no built-in block'))).toEqual([]);
});
