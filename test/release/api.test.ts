// test/api/ holds the reports in api/ to the build, and this holds them to the last release.
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { COMPARERS, releasedReport } from './compare/index.ts';

test.for(readdirSync('api/release'))('nothing in the released %s is gone or incompatible', (name) => {
  expect(COMPARERS[name](releasedReport(name), readFileSync(`api/${name}`, 'utf8'))).toEqual([]);
});

test('every report has a comparer', () => {
  expect(readdirSync('api').filter((name) => name.endsWith('.txt'))).toEqual(Object.keys(COMPARERS));
});
