import { fileURLToPath } from 'node:url';
import type { StorybookConfig } from '@storybook/react-vite';

const viteConfigPath = fileURLToPath(new URL('vite.config.ts', import.meta.url));

export default {
  stories: ['../stories/**/*.mdx', '../stories/**/*.stories.{ts,tsx}'],
  addons: ['@storybook/addon-a11y', '@storybook/addon-docs', '@storybook/addon-vitest'],
  framework: { name: '@storybook/react-vite', options: { builder: { viteConfigPath }, strictMode: true } },
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  features: { backgrounds: false, sidebarOnboardingChecklist: false, menuOnboardingChecklist: false },
} satisfies StorybookConfig;
