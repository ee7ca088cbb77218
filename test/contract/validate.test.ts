import fc from 'fast-check';
import { validatePageContract } from 'lodger';
import { expect, test } from 'vitest';
import { contractOf, link, metric } from '../support/contracts.ts';

const paths = (contract) => validatePageContract(contract)?.map(({ path }) => path);

test.for([
  ['a plain page', contractOf([metric('a', 1)])],
  ['version 2', contractOf([], { version: '2' })],
  [
    '[] for empty objects',
    contractOf([], { layout: { template: 'stack', regions: [], meta: [] }, entities: [] }),
  ],
  [
    'null and "" for absent keys',
    contractOf([metric('a', 1, { title: null, poll: null })], { page: { subtitle: '' } }),
  ],
  ['a filtered PHP list', contractOf({ 0: metric('a', 1), 3: metric('b', 2) })],
  ['labels', contractOf([], { page: { title: { key: 'title', domain: 'local_shop', params: [] } } })],
  ['names from open sets', contractOf([{ type: 'mine', key: 7, data: [] }], { shell: 'mine', extra: true })],
  ['an unknown intent', contractOf([], { page: { actions: [link('a', '/a', { intent: 'sparkly' })] } })],
  [
    'an older action',
    contractOf([], { page: { actions: [{ key: 'a', label: 'A', href: '/a', method: 'DELETE' }] } }),
  ],
])('accepts %s', ([, contract]) => {
  expect(validatePageContract(contract)).toBeNull();
});

test.for([null, undefined, 'text', 4, [1]].map((value) => [value]))(
  'says that %j is no object',
  ([contract]) => {
    expect(validatePageContract(contract)).toEqual([
      { path: '', message: expect.stringMatching(/^Expected an object/) },
    ]);
  },
);

test('names each missing part', () => {
  expect(paths({})).toEqual(['version', 'shell', 'page', 'layout']);
  expect(paths({ version: '3', shell: 'basic', page: {}, layout: {} })).toEqual([
    'version',
    'page.key',
    'page.title',
    'layout.template',
    'layout.regions',
  ]);
});

test('names every fault once, with its path and cause', () => {
  const tabs = { type: 'tabs', key: 't', data: { tabs: [{ id: 'x', blocks: [{ key: 'inner' }] }] } };
  const contract = contractOf([metric('a', 1), { type: 'x' }, 'oops', metric('a', 2), tabs], {
    page: { breadcrumbs: 'Home', actions: [link('ok', '/'), link('bad', '/', { disabled: 'maybe' })] },
  });
  expect(validatePageContract(contract)).toEqual([
    { path: 'page.breadcrumbs', message: 'Expected Array but received "Home"' },
    { path: 'page.actions.1.disabled', message: 'Expected boolean but received "maybe"' },
    { path: 'layout.regions.content.1.key', message: 'Missing, but required' },
    { path: 'layout.regions.content.2', message: 'Expected an object but received "oops"' },
    { path: 'layout.regions.content.3.key', message: 'Another block has the key "a"' },
    { path: 'layout.regions.content.4.data.tabs.0.blocks.0.type', message: 'Missing, but required' },
  ]);
});

test('neither throws nor changes its input, whatever stands in any place', () => {
  const places = [
    (value) => value,
    (value) => contractOf(value),
    (value) => contractOf([value]),
    (value) => contractOf([metric('a', 1, { actions: value, poll: value, meta: value, title: value })]),
    (value) => contractOf([{ type: 'tabs', key: value, data: { tabs: [value, { blocks: value }] } }]),
    (value) =>
      contractOf([], {
        page: { actions: [{ href: value, target: value, confirmText: value }], badge: value },
      }),
    (value) =>
      contractOf([], {
        resources: { capabilities: value, user: value },
        notifications: [value],
        help: value,
      }),
  ];
  fc.assert(
    fc.property(fc.constantFrom(...places), fc.jsonValue(), (place, value) => {
      const contract = place(value);
      const before = JSON.stringify(contract);
      expect(validatePageContract(contract)?.length).not.toBe(0);
      expect(JSON.stringify(contract)).toBe(before);
    }),
    { seed: 1, numRuns: 2000 },
  );
});
