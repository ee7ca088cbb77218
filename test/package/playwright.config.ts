import { defineConfig } from '@playwright/test';
import { chromiumPath } from '../support/chromium.ts';

export default defineConfig({
  testDir: '.',
  outputDir: '../../test-results/package',
  forbidOnly: true,
  workers: 1,
  timeout: 420_000,
  reporter: 'list',
  use: { launchOptions: { executablePath: await chromiumPath() } },
});
