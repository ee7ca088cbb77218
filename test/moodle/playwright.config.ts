import { defineConfig } from '@playwright/test';
import base from '../../playwright.config.ts';

const { MOODLE_URL } = process.env;

export default defineConfig({
  ...base,
  testDir: '.',
  outputDir: '../../test-results/moodle',
  globalSetup: './prepare.setup.ts',
  projects: [{ name: 'moodle' }],
  // The tests share one site.
  workers: 1,
  timeout: 120_000,
  expect: { timeout: 20_000 },
  use: { ...base.use, baseURL: MOODLE_URL?.replace(/\/?$/, '/'), viewport: { width: 1280, height: 900 } },
});
