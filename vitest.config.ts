import { storybookTest } from '@storybook/addon-vitest/vitest-plugin';
import { playwright } from '@vitest/browser-playwright';
import { defineConfig } from 'vitest/config';
import type { BrowserConfigOptions } from 'vitest/node';
import storybookConfig from './.storybook/vite.config.ts';
import { sourceConfig } from './build/source-config.ts';
import { chromiumPath } from './test/support/chromium.ts';

const executablePath = await chromiumPath();

function inChromium(): BrowserConfigOptions {
  return {
    enabled: true,
    headless: true,
    screenshotFailures: false,
    viewport: { width: 1280, height: 800 },
    provider: playwright({ launchOptions: { executablePath } }),
    instances: [{ browser: 'chromium' }],
  };
}

export default defineConfig({
  test: {
    projects: [
      { ...sourceConfig(), test: { name: 'unit', include: ['test/**/*.test.ts'], testTimeout: 30_000 } },
      {
        ...sourceConfig(),
        // Scanning all of the source finds lazy imports too, which would otherwise reload a running test.
        optimizeDeps: { entries: ['src/**/*.{ts,tsx}', '!src/**/*.d.ts', 'test/**/*.test.tsx'] },
        test: {
          name: 'browser',
          include: ['test/**/*.test.tsx'],
          testTimeout: 30_000,
          expect: { poll: { timeout: 10_000 } },
          browser: inChromium(),
        },
      },
      {
        ...storybookConfig(),
        plugins: [sourceConfig().plugins, storybookTest({ configDir: '.storybook' })],
        // Storybook too shows every story in one frame.
        test: { name: 'stories', testTimeout: 60_000, isolate: false, browser: inChromium() },
      },
    ],
  },
});
