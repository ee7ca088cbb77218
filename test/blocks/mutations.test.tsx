import fc from 'fast-check';
import { content } from 'lodger/content';
import { expect, test } from 'vitest';
import * as ofContent from '../../stories/support/content.ts';
import * as examples from '../../stories/support/examples.ts';
import { framed, shared } from '../../stories/support/frame.ts';
import { contractOf, metric } from '../support/contracts.ts';
import { drawWith } from '../support/plugins.ts';
import { shows } from '../support/screen.ts';

const odd = fc.oneof(
  fc.constantFrom(
    undefined,
    null,
    '',
    '0',
    'false',
    '1e999',
    [],
    {},
    [[]],
    [null],
    { 3: 'a' },
    true,
    0,
    -1,
    1e21,
    2 ** 53,
    0.1,
  ),
  fc.constantFrom(
    'constructor',
    '__proto__',
    '{',
    "l'{a",
    '%s %',
    '\u202E\0\uD800',
    '//',
    'http://[',
    '#',
    '0000-00-00',
    '9999-99-99',
    'x'.repeat(20_000),
    '<b>'.repeat(2000),
  ),
  fc.constantFrom(
    { key: 'constructor', domain: '__proto__', params: [[]] },
    JSON.parse('{"__proto__":{"a":1},"toString":1}'),
  ),
  fc.jsonValue({ maxDepth: 2 }),
);

const pathsIn = (value, path = []) => [
  path,
  ...(typeof value === 'object' && value
    ? Object.entries(value).flatMap(([key, item]) => pathsIn(item, [...path, key]))
    : []),
];

/** Up to four places get an odd value, or have their list turned into PHP's object with number keys. */
function mutationsOf(sound) {
  const change = fc.tuple(
    fc.constantFrom(...pathsIn(sound).slice(1)),
    fc.oneof({ weight: 6, arbitrary: odd }, { weight: 1, arbitrary: fc.constant('as object') }),
  );
  return fc.array(change, { minLength: 1, maxLength: 4 }).map((changes) => {
    const copy = JSON.parse(JSON.stringify(sound));
    for (const [path, value] of changes) {
      const parent = path.slice(0, -1).reduce((item, key) => item?.[key], copy);
      if (typeof parent === 'object' && parent)
        parent[path.at(-1)] = value === 'as object' ? { ...parent[path.at(-1)] } : structuredClone(value);
    }
    return JSON.parse(JSON.stringify(copy));
  });
}

const RUNS = { seed: 10, numRuns: 120 };

test.for([...Object.values(examples), ...Object.values(ofContent)])(
  'no mutation of $key throws, or takes the page',
  { timeout: 120_000 },
  async (block) => {
    const page = await drawWith([content], contractOf([block]));
    await expect.poll(() => page.root.querySelector('[aria-busy=true]')).toBeNull();
    for (const mutated of fc.sample(mutationsOf(block), RUNS)) {
      await page.update(contractOf([mutated, metric('last', 4711)]));
      expect(
        [page.problems(), page.root.textContent.includes('4,711')],
        JSON.stringify(mutated).slice(0, 3000),
      ).toEqual([[], true]);
    }
  },
);

test(
  'no mutation of the envelope or the shared props throws, or blanks the page',
  { timeout: 120_000 },
  async () => {
    const sound = {
      contract: framed('product'),
      props: {
        ...shared,
        locale: 'en',
        theme: { brandColor: '#123456', strings: { a: 'b' } },
        scope: { a: 1 },
        lodgerHost: { timeZone: 'UTC', appUrl: '/', barSelector: 'nav' },
      },
    };
    const page = await drawWith([], sound.contract);
    for (const { contract, props } of fc.sample(mutationsOf(sound), { ...RUNS, numRuns: 600 })) {
      await page.update(contract, { props: props ?? {} });
      expect(
        [page.problems(), page.root.querySelector('button, [role=alert], [data-block]') !== null],
        JSON.stringify({ contract, props }).slice(0, 3000),
      ).toEqual([[], true]);
    }
  },
);

const nested = (depth) => (depth > 0 ? [nested(depth - 1)] : []);
const table = (rows) => ({ type: 'dense_table', key: 't', data: { rows } });
const lazyTabs = (lazyProp) => ({ type: 'tabs', key: lazyProp, meta: { lazyProp } });
const tabOf = (blocks) => ({ tabs: [{ id: 'a', blocks }] });
const lazyProps = {
  deep: nested(3000),
  many: tabOf(Array.from({ length: 1001 }, (_, key) => metric(key, 1))),
  loop: tabOf([lazyTabs('loop')]),
  some: tabOf(Array.from({ length: 600 }, (_, key) => metric(key, 1))),
  // Ten blocks each, and a million when drawn.
  ...Object.fromEntries(
    [1, 2, 3, 4, 5, 6].map((level) => [
      `fan${level}`,
      tabOf(Array.from({ length: 10 }, () => lazyTabs(`fan${level + 1}`))),
    ]),
  ),
};

test.for([
  ['nested more than 100 levels deep', () => [table(nested(3000))]],
  ['more than 1,000 blocks', () => Array.from({ length: 1001 }, (_, key) => metric(key, 1))],
  [
    'more than 5,000,000 values',
    () => [table(Array.from({ length: 5001 }).fill(Array.from({ length: 1000 })))],
  ],
  ['poll.intervalMs: Expected at least 100 ms', () => [metric('m', 1, { poll: { intervalMs: 5 } })]],
  ['nested more than 100 levels deep', () => [{ type: 'tabs', key: 't', meta: { lazyProp: 'deep' } }]],
  ['more than 1,000 blocks', () => [lazyTabs('many')]],
  ['The page holds more than 1,000 blocks', () => [lazyTabs('some'), ...lazyProps.some.tabs[0].blocks]],
  ['The page holds more than 1,000 blocks', () => [lazyTabs('fan1')]],
  ['"loop" holds itself', () => [lazyTabs('loop')]],
])('past a limit comes a refusal: %s', async ([cause, blocks]) => {
  const { requests, errors } = await drawWith([], contractOf(blocks()), { props: lazyProps });
  await shows(cause);
  expect([requests, errors]).toEqual([[], []]);
});
