import type { UserConfig } from 'vite';
import { sourceConfig } from '../build/source-config.ts';

/** Storybook would otherwise load the root's config, which builds the library. */
export default function storybookConfig(): UserConfig {
  return {
    ...sourceConfig(),
    // A dependency found only when its lazy block loads would reload the page in the middle of a story.
    optimizeDeps: { entries: ['{src,stories}/**/*.{ts,tsx}', '!src/**/*.d.ts', '.storybook/preview.tsx'] },
  };
}
