import { defineConfig } from '@playwright/test';
import base from '../../playwright.config.ts';

export default defineConfig({
  ...base,
  testDir: '.',
  outputDir: '../../test-results/wordpress',
  projects: [{ name: 'wordpress' }],
  // Each worker would start a site of its own.
  workers: 1,
  // Each failure starts a new site.
  maxFailures: 5,
  use: {
    viewport: { width: 1280, height: 900 },
    launchOptions: {
      ...base.use.launchOptions,
      // wp-admin would fetch emoji pictures from the web.
      args: ['--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
    },
  },
});
