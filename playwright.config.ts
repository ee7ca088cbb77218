import { defineConfig } from '@playwright/test';
import { chromiumPath } from './test/support/chromium.ts';

export default defineConfig({
  testDir: 'test/e2e',
  forbidOnly: true,
  fullyParallel: true,
  workers: 2,
  timeout: 60_000,
  expect: { timeout: 10_000 },
  reporter: 'dot',
  use: { launchOptions: { executablePath: await chromiumPath() } },
});
