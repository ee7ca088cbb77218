import { readFileSync } from 'node:fs';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { expect, test } from 'vitest';
import { lodger } from '../support/cli.ts';
import { contractOf, field } from '../support/contracts.ts';
import { scratch } from '../support/scratch.ts';

const schema = JSON.parse(
  readFileSync(new URL('../../dist/schemas/page-contract.json', import.meta.url), 'utf8'),
);
const isContract = new Ajv2020({ strictTypes: false, strictRequired: false }).compile(schema);

const BLOCKS = {
  form_panel: (options) => ({ schema: [field('event', 'select', { options })] }),
  dense_table: (options) => ({ filters: { available: [{ key: 'event', options }] } }),
  form_builder: (options) => ({ fields: [{ id: 'event', type: 'select', options }] }),
  condition_tree: (options) => ({ availableFields: [{ key: 'event', type: 'select', options }] }),
  sentence_builder: (options) => ({ template: '{event}', slots: { event: { options } } }),
};

function verdicts(type, data) {
  const contract = contractOf([{ type, key: 'k', data }]);
  const { status, stdout } = lodger(['check', 'x.json'], scratch({ 'x.json': contract }));
  return { check: status === 0 && !stdout.includes('note'), schema: isContract(contract) };
}

test.each(Object.keys(BLOCKS))('check and the schema take a map of options in a %s', (type) => {
  const of = (options) => verdicts(type, BLOCKS[type](options));
  expect(of({ 12: 'Jazz night', fair: 'Book fair' })).toEqual({ check: true, schema: true });
  // A field's props may be an app's own, so there the schema lets anything pass.
  const refused = { check: false, schema: type === 'form_panel' };
  expect(of({ value: 12, label: 'One option, without its list' })).toEqual(refused);
});

test('they take a record as an initialOption', () => {
  const picker = field('team', 'entity_picker', { initialOption: { id: 42, name: 'Maths team' } });
  expect(verdicts('form_panel', { schema: [picker] })).toEqual({ check: true, schema: true });
});
