import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { lodger } from '../support/cli.ts';
import { scratch } from '../support/scratch.ts';

function check(column, more) {
  const data = { columns: [{ key: 'fee', ...column }], rows: [{ id: 1, fee: 2 }], ...more };
  return lodger(['check', 'x.dense_table.json'], scratch({ 'x.dense_table.json': data }));
}

test('`lodger check` knows a table’s totals', () => {
  expect(check({ total: 'sum' }, { totals: { fee: '2.00' } }).stdout).not.toContain('total');
  expect(check({ totl: 'sum' }).stdout).toContain('Did you mean "total"?');
  expect(check({}, { totals: 5 })).toMatchObject({ status: 1, stdout: expect.stringContaining('totals') });
});

test('the JSON Schema names them', () => {
  const schema = readFileSync(join(import.meta.dirname, '../../dist/schemas/dense_table.json'), 'utf8');
  for (const word of ['"totals"', '"average"']) expect(schema).toContain(word);
});
