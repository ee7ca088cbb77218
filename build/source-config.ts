import { fileURLToPath } from 'node:url';
import tailwindcss from '@tailwindcss/vite';
import react from '@vitejs/plugin-react';
import { normalizePath, type UserConfig } from 'vite';
import { lucideShards } from './lucide-shards.ts';
import { scopeCss } from './scope-css.ts';

const source = normalizePath(fileURLToPath(new URL('../src/', import.meta.url)));

/** What Vite needs to run `src/`: shared by the builds, the demo host, Storybook and the tests. */
export function sourceConfig(): UserConfig {
  return {
    plugins: [react(), tailwindcss(), lucideShards()],
    resolve: {
      alias: [{ find: /^lodger(\/i18n(?:\/server)?)?$/, replacement: `${source.slice(0, -1)}$1/index.ts` }],
    },
    css: { postcss: { plugins: [scopeCss((file) => normalizePath(file).startsWith(`${source}styles/`))] } },
    // Tailwind 4's own floor. Older targets would have `:dir()` rewritten into a list of languages.
    build: { target: ['chrome120', 'firefox128', 'safari17'] },
  };
}
