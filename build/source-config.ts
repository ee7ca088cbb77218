import { fileURLToPath } from 'node:url';
import tailwindcss from '@tailwindcss/vite';
import react from '@vitejs/plugin-react';
import { normalizePath, type UserConfig } from 'vite';
import { lucideShards } from './lucide-shards.ts';
import { scopeCss } from './scope-css.ts';

const source = normalizePath(fileURLToPath(new URL('../src/', import.meta.url)));

/** The package's entries that run in a browser or anywhere, and their files in `src/`. */
const ENTRIES = {
  lodger: 'index.ts',
  'lodger/blocks': 'blocks/built-in.ts',
  'lodger/schema': 'contract/index.ts',
  'lodger/testing': 'testing/index.ts',
  'lodger/content': 'content/index.ts',
  'lodger/content/serialize': 'content/serialize/index.ts',
  'lodger/i18n': 'i18n/index.ts',
  'lodger/i18n/server': 'i18n/server/index.ts',
};

/** What Vite needs to run `src/`: shared by the builds, the demo host, Storybook and the tests. */
export function sourceConfig(): UserConfig {
  return {
    plugins: [react(), tailwindcss(), lucideShards()],
    resolve: {
      alias: Object.entries(ENTRIES).map(([name, file]) => ({
        find: new RegExp(`^${name}$`),
        replacement: source + file,
      })),
    },
    css: { postcss: { plugins: [scopeCss((file) => normalizePath(file).startsWith(`${source}styles/`))] } },
    // Tailwind 4's own floor. Older targets would have `:dir()` rewritten into a list of languages.
    build: { target: ['chrome120', 'firefox128', 'safari17'] },
  };
}
