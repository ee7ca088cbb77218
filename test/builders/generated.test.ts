// After a change to a reader or to build/php-builders/, `npm run builders` writes the PHP again.
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { SPECS } from '../../build/php-builders/catalogue/index.ts';
import { generateBuilders } from '../../build/php-builders/generate.ts';
import { MARK } from '../../build/php-builders/print.ts';
import { part } from '../../build/php-builders/spec.ts';
import { blockReaders } from '../../src/blocks/readers.ts';
import { shape, text } from '../../src/contract/schema.ts';

const files = generateBuilders();

test.for([...files])('%s is up to date', async ([path, source]) => {
  await expect(source).toMatchFileSnapshot(`../../hosts/kit/${path}`);
});

test('no builder is left over', () => {
  const written = readdirSync('hosts/kit', { recursive: true })
    .map((path) => String(path).replaceAll('\\', '/'))
    .filter((path) => path.endsWith('.php') && readFileSync(`hosts/kit/${path}`, 'utf8').includes(MARK));
  expect(written.filter((path) => !files.has(path))).toEqual([]);
});

test('every block but the form has a builder', () => {
  const built = SPECS.flatMap(({ sources }) => sources.map(({ reader }) => reader));
  expect(Object.keys(blockReaders).filter((type) => !built.includes(blockReaders[type]))).toEqual([
    'form_panel',
  ]);
});

test('a key needs a description, and a description needs a key', () => {
  const generate = (options) => () =>
    generateBuilders([part('Note', 'A note.', shape({ body: text }), [], options)]);
  expect(generate({ body: 'Its text.' })).not.toThrow();
  expect(generate({})).toThrow('Parts/Note has no description of "body"');
  expect(generate({ body: 'Its text.', gone: 'No more.' })).toThrow('Parts/Note describes "gone"');
});
