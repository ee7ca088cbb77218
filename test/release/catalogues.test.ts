// The released app's lodger.i18n.json, and the catalogues, notes, state and PO file that 0.1.0 wrote for it.
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { lodger } from '../support/cli.ts';
import { scratch } from '../support/scratch.ts';
import { frozen } from './frozen.ts';

function project() {
  const root = scratch({});
  cpSync(frozen('app'), root, { recursive: true });
  return { root, i18n: (...args) => lodger(['i18n', ...args], root) };
}

const textsIn = (root) =>
  Object.fromEntries(
    readdirSync(join(root, 'texts')).map((name) => [name, readFileSync(join(root, 'texts', name), 'utf8')]),
  );

test('the catalogues are up to date, and what is stale or machine-made is still known', () => {
  const { i18n } = project();
  expect(i18n('extract', '--check')).toMatchObject({ status: 0 });
  expect(JSON.parse(i18n('check', '--json').stdout).coverage).toMatchObject([
    { locale: 'de', translated: 4, machine: 5, missing: 0, stale: 1, faulty: 0, unused: 0 },
    { locale: 'fr', translated: 1, machine: 0, missing: 3, stale: 1, faulty: 0, unused: 0 },
  ]);
});

test('an export has every text, hint and mark of the released one', () => {
  const { root, i18n } = project();
  expect(i18n('export', '--format', 'po', '--out', 'again')).toMatchObject({ status: 0 });
  const entriesIn = (folder) =>
    readFileSync(join(root, folder, 'desk-de_DE.po'), 'utf8')
      .split('\n\n')
      .slice(1);
  expect(entriesIn('again')).toEqual(entriesIn('languages'));
});

test('extracting again, and importing the released PO file, loses nothing', () => {
  const { root, i18n } = project();
  expect(i18n('extract')).toMatchObject({ status: 0 });
  expect(i18n('import', 'languages/desk-de_DE.po')).toMatchObject({ status: 0 });
  expect(textsIn(root)).toEqual(textsIn(frozen('app')));
});
