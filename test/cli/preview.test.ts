import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { readPageFile } from '../../src/cli/files/read-page.ts';
import { firstPageOf } from '../mock/support/client.ts';
import { lodger, startPreview } from '../support/cli.ts';
import { contractOf, metric } from '../support/contracts.ts';
import { scratch } from '../support/scratch.ts';

const block = metric('ação', 7);
const contract = contractOf([block]);
const read = (name, content) => readPageFile(join(scratch({ [name]: content }), name));
const blocksIn = ({ props }) => props.contract.layout.regions.content;

async function connect(...paths) {
  const { url, stop } = await startPreview(paths);
  onTestFinished(stop);
  const send = (to, init) => fetch(new URL(to, url), init);
  const pageAt = async (to) => firstPageOf(await (await send(to)).text());
  return { send, pageAt, first: await pageAt('/') };
}

describe('reading a file', () => {
  test.each([
    ['a contract', 'x.json', contract],
    ['a page object', 'x.json', { component: 'Page', props: { contract } }],
    ['{contract}', 'x.json', { contract }],
    ['a descriptor', 'x.json', block],
    ['a list of descriptors', 'x.json', [block]],
    ['bare data', 'x.metric_card.json', block.data],
    ['{data}', 'a.b.metric_card.json', { note: 'mine', data: block.data }],
  ])('takes %s', (_, name, content) => {
    expect(blocksIn(read(name, content))).toMatchObject([{ type: 'metric_card', data: block.data }]);
  });

  test("does not take a chart's rows for a {data} wrapper", () => {
    const data = { series: [{ key: 'n' }], data: [{ n: 1 }] };
    expect(blocksIn(read('x.chart.json', data))[0].data).toEqual(data);
    expect(blocksIn(read('x.chart.json', { data }))[0].data).toEqual(data);
  });

  const text = JSON.stringify(contract, null, 2).replaceAll('\n', '\r\n');
  test.each([
    ['UTF-8 with CRLF', Buffer.from(text)],
    ['UTF-8 with a mark', Buffer.from(`\uFEFF${text}`)],
    ['UTF-16LE with a mark', Buffer.from(`\uFEFF${text}`, 'utf16le')],
    ['UTF-16BE with a mark', Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()],
    ['UTF-16LE', Buffer.from(text, 'utf16le')],
    ['UTF-16BE', Buffer.from(text, 'utf16le').swap16()],
  ])('reads %s', (_, bytes) => {
    expect(read('x.json', bytes).props.contract).toEqual(contract);
  });

  test.each([
    ['nothing', ' \n', 'is empty'],
    ['a stray comma', '{\n  "a": 1,\n}', /not valid JSON.*line 3, column 1/],
    ['a legacy code page', Buffer.from('{\n"a": "ação"}', 'latin1'), /not valid UTF-8 at line 2, column 8/],
    ['UTF-32', Buffer.from([0x7b, 0, 0, 0, 0x7d, 0, 0, 0]), 'UTF-32'],
    ['data with no type', { rows: [] }, 'x.dense_table.json'],
    ['a bare value', 'null', 'no page and no block'],
  ])('says what is wrong with %s', (_, content, cause) => {
    expect(() => read('x.json', content)).toThrow(cause);
  });
});

test('a folder without JSON is refused by name', () => {
  const root = scratch({ 'notes.txt': '' });
  expect(lodger(['preview', root])).toMatchObject({
    status: 1,
    stderr: `Cannot show ${root}\nThe folder holds no .json file.\n`,
  });
});

describe('what is served', () => {
  const picture = { headers: { Accept: 'image/*' } };
  const files = {
    'shown/a.json': contract,
    'shown/logo.png': 'inside',
    'beside.json': contract,
    'beside.png': 'outside',
  };

  test('a folder gives its JSON and its pictures, and nothing hidden or outside it', async () => {
    const root = scratch({ ...files, 'shown/.hidden/b.json': contract, 'shown/notes.txt': 'text' });
    symlinkSync(join(root, 'beside.json'), join(root, 'shown/link.json'));
    const { first, send } = await connect(join(root, 'shown'));

    expect(blocksIn(first)[0].data.items.map(({ href }) => href)).toEqual(['/a.json']);
    expect((await send('/a.json')).status).toBe(200);
    expect(await (await send('/logo.png', picture)).text()).toBe('inside');

    for (const path of [
      '/..%2Fbeside.json',
      '/link.json',
      '/.hidden/b.json',
      '/notes.txt',
      '/%00.json',
      '/%.json',
    ]) {
      expect([path, (await send(path)).status]).toEqual([path, 404]);
    }
    for (const path of ['/..%2Fbeside.png', '/notes.txt', '/missing.png']) {
      expect(await (await send(path, picture)).text()).toMatch(/^<svg/);
    }
  });

  test('several paths share one index, even when their names are the same', async () => {
    const root = scratch({
      'a/x.json': metric('one', 1),
      'b/x.json': metric('two', 2),
      'c/y.json': metric('three', 3),
    });
    const { first, pageAt } = await connect(join(root, 'a/x.json'), join(root, 'b/x.json'), join(root, 'c'));
    const pages = await Promise.all(blocksIn(first)[0].data.items.map(({ href }) => pageAt(href)));
    expect(pages.map((page) => blocksIn(page)[0].key)).toEqual(['one', 'two', 'three']);
  });

  test('a single file gives none of its neighbours', async () => {
    const { send } = await connect(join(scratch(files), 'shown/a.json'));
    expect((await send('/a.json')).status).toBe(404);
    expect(await (await send('/logo.png', picture)).text()).toMatch(/^<svg/);
  });
});

test('a file that is nested past the limit is shown the cause', async () => {
  const rows = '['.repeat(20_000) + ']'.repeat(20_000);
  const root = scratch({ 'deep.dense_table.json': `{"rows": ${rows}}` });
  const { first } = await connect(join(root, 'deep.dense_table.json'));
  expect(blocksIn(first)[0].data.description).toBe('It is nested more than 100 levels deep.');
});

test('the list marks a file with faults, and both it and the bar count faults and notes apart', async () => {
  const noted = metric('m', 1, { titel: 'T', subtitel: 'S' });
  const root = scratch({ 'a.json': block, 'b.json': noted, 'c.json': { ...noted, actions: 4 } });
  const { first, send } = await connect(root);
  expect(blocksIn(first)[0].data.items.map(({ icon, description }) => [icon, description])).toEqual([
    ['file-text', ''],
    ['file-text', '2 notes'],
    ['alert-triangle', '1 fault, 2 notes'],
  ]);
  expect(await (await send('/c.json')).text()).toContain('<summary>1 fault, 2 notes</summary>');
});
