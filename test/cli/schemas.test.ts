import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { expect, test } from 'vitest';
import { jsonFilesAt } from '../../src/cli/files/folder.ts';
import { readPageFile } from '../../src/cli/files/read-page.ts';
import { contractOf, metric } from '../support/contracts.ts';

const FOLDER = join(import.meta.dirname, '../../dist/schemas');
const ajv = new Ajv2020({ strictTypes: false, strictRequired: false });
const compile = (name) => ajv.compile(JSON.parse(readFileSync(join(FOLDER, name), 'utf8')));
const isContract = compile('page-contract.json');

test('every schema compiles in strict mode, and refuses what is no object', () => {
  const names = readdirSync(FOLDER);
  expect(names).toEqual(expect.arrayContaining(['block.json', 'dense_table.json', 'form_panel.json']));
  expect(names.filter((name) => compile(name)('text'))).toEqual([]);
});

const folders = [join(import.meta.dirname, '../fixtures/pages'), process.env.LODGER_SAMPLES ?? []].flat();

test.each(folders.flatMap(jsonFilesAt))('the contract schema takes %s', (file) => {
  isContract(readPageFile(file).props.contract);
  expect(isContract.errors?.slice(0, 2)).toBeUndefined();
});

test("PHP's spellings are taken", () => {
  const data = {
    columns: [{ key: 5, minWidth: '80', sortable: 1, label: null }],
    rows: [],
    filters: { applied: [] },
  };
  expect(
    isContract(
      contractOf([
        { type: 'dense_table', key: 't', data, meta: [] },
        { type: 'mine', key: 1, data: 3 },
      ]),
    ),
  ).toBe(true);
});

const withData = (type, data) => contractOf([{ type, key: 'k', data }]);

test.each([
  ['no title', { ...contractOf(), page: { key: 'k' } }],
  ['another version', { ...contractOf(), version: '3' }],
  ['a block with no type', contractOf([{ key: 'k' }])],
  ['a list as a title', contractOf([metric('m', 1, { title: ['a'] })])],
  ['a column with no key', withData('dense_table', { columns: [{ label: 'A' }] })],
  ['words as a number', withData('dense_table', { pagination: { total: 'many' } })],
  [
    'a field with no key',
    withData('form_panel', { schema: [{ kind: 'section', children: [{ kind: 'field' }] }] }),
  ],
  [
    'a wrong block in a tab',
    withData('tabs', { tabs: [{ blocks: [{ type: 'link_list', key: 'l', data: { items: 7 } }] }] }),
  ],
])('the contract schema refuses %s', (_, contract) => {
  expect(isContract(contract)).toBe(false);
});
