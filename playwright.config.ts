import { defineConfig } from '@playwright/test';
import { chromiumPath } from './test/support/chromium.ts';

export default defineConfig({
  testDir: 'test/e2e',
  projects: [
    { name: 'standalone', testIgnore: 'in-app/**' },
    // One after the other, because Vite runs one build at a time.
    { name: 'build-apps', testMatch: 'apps/build.setup.ts' },
    { name: 'in-app', testMatch: 'in-app/*.spec.ts', dependencies: ['build-apps'] },
    { name: 'release', testDir: 'test/release', testMatch: '*.spec.ts' },
  ],
  forbidOnly: true,
  fullyParallel: true,
  workers: 2,
  timeout: 60_000,
  expect: { timeout: 10_000 },
  reporter: 'dot',
  use: { launchOptions: { executablePath: await chromiumPath() } },
});
