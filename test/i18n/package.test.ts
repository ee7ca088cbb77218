import { execFileSync } from 'node:child_process';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';
import { expect, test } from 'vitest';

test('the core is at most 10 KB gzip with its parser, and imports nothing', async () => {
  const [{ output }] = await build({
    configFile: false,
    logLevel: 'error',
    build: { write: false, lib: { entry: 'src/i18n/index.ts', formats: ['iife'], name: 'i18n' } },
  });
  const { code, moduleIds } = output[0];
  console.log(`lodger/i18n: ${(gzipSync(code).length / 1000).toFixed(1)} KB gzip`);
  expect(gzipSync(code).length).toBeLessThanOrEqual(10_000);
  expect(moduleIds.filter((id) => id.includes('node_modules'))).toEqual([]);
  expect(code).not.toMatch(/\b(?:document|window)\b/);
});

test('a wrong key or a missing variable does not compile', () => {
  const compile = () =>
    execFileSync('node_modules/.bin/tsc', ['-p', 'test/types'], { encoding: 'utf8', stdio: 'inherit' });
  expect(compile).not.toThrow();
});
