import { execFileSync } from 'node:child_process';
import { basename } from 'node:path';
import { test } from '@playwright/test';
import { ownApp, sealedApp } from './builds.ts';

test('the test apps build', () => {
  test.slow();
  for (const folder of [sealedApp, ownApp]) {
    const env = { ...process.env, NODE_ENV: 'development', APP: basename(folder) };
    const options = ['--config', 'test/e2e/apps/vite.config.ts', '--outDir', folder, '--logLevel', 'error'];
    execFileSync(process.execPath, ['node_modules/vite/bin/vite.js', 'build', ...options], { env });
  }
});
