import { defineConfig, mergeConfig, type UserConfig } from 'vite';
import { cssDifference } from './build/css-difference.ts';
import { entryManifest } from './build/entry-manifest.ts';
import { executable } from './build/executable.ts';
import { jsonSchemas } from './build/json-schemas.ts';
import { ownCopy } from './build/own-copy.ts';
import { preloadManifest } from './build/preload-manifest.ts';
import { shakeInertia } from './build/shake-inertia.ts';
import { sourceConfig } from './build/source-config.ts';
import manifest from './package.json' with { type: 'json' };

const external = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies });

const library: UserConfig = {
  plugins: [cssDifference(), ownCopy(), jsonSchemas(), executable('cli.js')],
  build: {
    minify: false,
    cssMinify: true,
    cssCodeSplit: true,
    license: { fileName: 'THIRD-PARTY-LICENSES.md' },
    lib: {
      entry: {
        index: 'src/index.ts',
        blocks: 'src/blocks/built-in.ts',
        schema: 'src/contract/index.ts',
        testing: 'src/testing/index.ts',
        content: 'src/content/index.ts',
        'content-serialize': 'src/content/serialize/index.ts',
        i18n: 'src/i18n/index.ts',
        'i18n-server': 'src/i18n/server/index.ts',
        tailwind: 'src/theme/tailwind-preset.ts',
        style: 'src/styles/document.css',
        vite: 'src/cli/vite/index.ts',
        cli: 'src/cli/main.ts',
      },
      formats: ['es'],
    },
    rolldownOptions: {
      external: (id) =>
        id.startsWith('node:') || external.some((name) => id === name || id.startsWith(`${name}/`)),
      output: { chunkFileNames: 'chunks/[name]-[hash].js' },
    },
  },
};

const standalone: UserConfig = {
  // Relative, so that the chunks load from wherever a plugin serves the folder.
  base: './',
  plugins: [cssDifference(), ownCopy(), shakeInertia(), entryManifest(), preloadManifest()],
  build: {
    outDir: 'dist/standalone',
    assetsDir: '',
    license: { fileName: 'THIRD-PARTY-LICENSES.md' },
    modulePreload: { polyfill: false },
    chunkSizeWarningLimit: 600,
    rolldownOptions: {
      input: { lodger: 'src/app/standalone.ts' },
      // The entry imports two of the blocks on purpose.
      checks: { ineffectiveDynamicImport: false },
      // React Flow carries a directive for the React Compiler, which is not in use.
      onLog: (level, log, pass) => (log.code === 'MODULE_LEVEL_DIRECTIVE' ? undefined : pass(level, log)),
    },
  },
};

export default defineConfig(({ mode }) =>
  mergeConfig(sourceConfig(), mode === 'standalone' ? standalone : library),
);
