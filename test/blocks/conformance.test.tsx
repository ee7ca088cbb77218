import * as builtIn from 'lodger/blocks';
import { blockConformance } from 'lodger/testing';
import { describe, expect, test } from 'vitest';
import * as examples from '../../stories/support/examples.ts';

test('every built-in block has an example', () => {
  const types = Object.values(builtIn).map(({ blocks }) => Object.keys(blocks)[0]);
  expect(Object.values(examples).map(({ type }) => type)).toEqual(expect.arrayContaining(types));
});

describe.for(Object.values(examples))('$type', (example) => {
  for (const [name, check] of Object.entries(blockConformance(example)))
    test(name, { timeout: 120_000 }, check);
});

test.for([
  [
    'draws its example',
    ({ block }) => void (block.data.text = 'changed'),
    /It draws nothing|It shows a notice/,
  ],
  ['survives data', ({ block }) => <p>{block.data.text.trim()}</p>, /With data = undefined it threw/],
  [
    'keeps markup',
    ({ block }) => <p dangerouslySetInnerHTML={{ __html: block.data.text.replace('onerror', 'id') }} />,
    /data.text as markup/,
  ],
  ['keeps markup', ({ block }) => <a href={block.data.text}>Go</a>, /data.text as an address/],
  ['fits 360', () => <p style={{ width: 500 }}>Wide</p>, /px wide/],
  ['names each', () => <input />, /has no name/],
])('the suite fails a block at "%s"', async ([name, Careless, cause]) => {
  const plugins = [{ name: 'careless', version: '1.0.0', blocks: { careless: Careless } }];
  const checks = blockConformance({ type: 'careless', key: 'c', data: { text: 'x' } }, { plugins });
  await expect(Object.entries(checks).find(([title]) => title.startsWith(name))[1]()).rejects.toThrow(cause);
});
