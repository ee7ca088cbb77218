import { join } from 'node:path';
import { expect, test } from 'vitest';
import { lodger } from '../support/cli.ts';
import { contractOf, field, metric } from '../support/contracts.ts';
import { PAST_LIMITS } from '../support/past-limits.ts';
import { scratch } from '../support/scratch.ts';

const table = { type: 'dense_table', key: 't', data: { columns: [{ key: 'a' }, { label: 'No key' }] } };
const CAUSE = 'columns.1.key: Missing, but required';

function check(files) {
  const { status, stdout } = lodger(['check', ...Object.keys(files)], scratch(files));
  return { status, lines: stdout.trim().split('\n') };
}

test.each([
  ['a contract', 'x.json', contractOf([table]), 'layout.regions.content.0.data.'],
  ['props', 'x.json', { contract: contractOf([table]) }, 'contract.layout.regions.content.0.data.'],
  [
    'a page object',
    'x.json',
    { component: 'Page', props: { contract: contractOf([table]) } },
    'props.contract.layout.regions.content.0.data.',
  ],
  [
    'a lazy prop',
    'x.json',
    { contract: contractOf([{ ...table, data: [], meta: { lazyProp: 'rows' } }]), rows: table.data },
    'rows.',
  ],
  [
    'a tab',
    'x.json',
    { type: 'tabs', key: 'k', data: { tabs: [{ id: 'a', blocks: [table] }] } },
    'data.tabs.0.blocks.0.data.',
  ],
  [
    'tabs that PHP has filtered',
    'x.json',
    { type: 'tabs', key: 'k', data: { tabs: { 0: { id: 'a', blocks: [table] } } } },
    'data.tabs.0.blocks.0.data.',
  ],
  [
    'lazy tabs',
    'x.json',
    {
      contract: contractOf([{ type: 'tabs', key: 'k', meta: { lazyProp: 'later' } }]),
      later: { tabs: [{ id: 'a', blocks: [table] }] },
    },
    'later.tabs.0.blocks.0.data.',
  ],
  ['a list of blocks', 'x.json', [metric('m', 1), table], '1.data.'],
  ['bare data', 'x.dense_table.json', table.data, ''],
])('names a fault by its path in a file that holds %s', (_, name, content, path) => {
  expect(check({ [name]: content })).toEqual({
    status: 1,
    lines: [`${name}: ${path}${CAUSE}`, 'Checked 1 file: 1 fault.'],
  });
});

test('holds a lazy prop to the limits of a page', () => {
  const contract = contractOf([{ type: 'tabs', key: 't', meta: { lazyProp: 'many' } }]);
  const many = { tabs: [{ blocks: Array.from({ length: 1001 }, (_, key) => metric(key, 1)) }] };
  expect(check({ 'x.json': { contract, many } })).toEqual({
    status: 1,
    lines: ['x.json: many: The page holds more than 1,000 blocks', 'Checked 1 file: 1 fault.'],
  });
});

test.for(PAST_LIMITS)('finds what the %s editor would refuse', ([type, data, cause]) => {
  const { status, lines } = check({ 'x.json': { type, key: 'k', data } });
  expect([status, lines[0]]).toEqual([1, `x.json: data: ${cause}`]);
});

test('goes on after a file that cannot be read, and checks the envelope and the shared props', () => {
  const contract = { ...contractOf(), version: '9' };
  const { status, lines } = check({ 'a.json': '{\n,', 'b.json': { contract, navigation: { tree: [4] } } });
  expect(status).toBe(1);
  expect(lines).toEqual([
    expect.stringMatching(/^a.json: The file is not valid JSON.*line 2/),
    'b.json: navigation.tree.0: Expected an object but received 4',
    expect.stringMatching(/^b.json: contract.version: /),
    'Checked 2 files: 3 faults.',
  ]);
});

test('an unknown block type and an unused key are notes, and no faults', () => {
  const blocks = [
    { type: 'shop_map', key: 'a' },
    { type: 'metric_card', key: 'b', data: { label: 'L', valeu: 1, compact: false } },
  ];
  expect(check({ 'x.json': blocks })).toEqual({
    status: 0,
    lines: [
      'x.json: 0.type: Note: "shop_map" is no built-in block, so the app must register it',
      'x.json: 1.data.valeu: Note: Lodger does not read this key. Did you mean "value"?',
      'Checked 1 file: no faults.',
    ],
  });
});

test('finds the same fault however the file was saved', () => {
  const text = JSON.stringify(table, null, 2).replaceAll('\n', '\r\n');
  const files = {
    'crlf.json': text,
    'bom.json': `\uFEFF${text}`,
    'wide.json': Buffer.from(`\uFEFF${text}`, 'utf16le'),
  };
  expect(check(files).lines.slice(0, 3)).toEqual(Object.keys(files).map((name) => `${name}: data.${CAUSE}`));
});

test("the project's fixtures, and the folder in LODGER_SAMPLES, have no faults", () => {
  const folders = [join(import.meta.dirname, '../fixtures/pages'), process.env.LODGER_SAMPLES ?? []].flat();
  expect(lodger(['check', ...folders])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('no faults'),
  });
});

test.each([
  [['check'], 2, 'Name at least one file'],
  [['check', '--fix', 'x'], 2, '--fix'],
  [['chek'], 2, 'There is no command "chek"'],
  [['check', 'missing.json'], 1, 'missing.json: There is no such file'],
])('lodger %j ends with status %i and the cause', (args, status, cause) => {
  const result = lodger(args);
  expect(result.stdout + result.stderr).toContain(cause);
  expect(result.status).toBe(status);
});

test('notes what is well formed in a table or a form, and unlikely to be meant', () => {
  const schema = [
    field('a', 'selct'),
    field('b', 'text', { requird: true, visible_when: { field: 'z', operator: 'equal' } }),
    field('a'),
  ];
  const data = {
    columns: [{ key: 'n', variant: 'staus', editable: true }],
    rows: [{ n: 1 }],
    rowActions: [{ id: 'edit', target: { kind: 'panel' } }],
    bulkActions: [{ id: 'drop', href: '/drop' }],
  };
  const { status, lines } = check({
    'x.json': [
      { type: 'form_panel', key: 'f', data: { schema } },
      { type: 'dense_table', key: 't', data },
    ],
  });
  const causes = [
    '"selct"',
    'more than one',
    'props.requird',
    '"z"',
    '"equal"',
    '"staus"',
    'editAction',
    'editablePanel',
    'cannot be selected',
  ];
  expect(
    causes.filter((cause) => !lines.some((line) => line.includes('Note:') && line.includes(cause))),
  ).toEqual([]);
  expect(status).toBe(0);
});
