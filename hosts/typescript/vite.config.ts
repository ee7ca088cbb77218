import tailwindcss from '@tailwindcss/vite';
import react from '@vitejs/plugin-react';
import { lodgerI18n } from 'lodger/vite';
import { defineConfig, type Plugin } from 'vite';

/** Tells PHP the hashed name of the module to load. */
const manifest: Plugin = {
  name: 'manifest',
  generateBundle(_, bundle) {
    const entry = Object.values(bundle).find((file) => file.type === 'chunk' && file.isEntry)?.fileName;
    this.emitFile({ type: 'asset', fileName: 'manifest.json', source: JSON.stringify({ entry }) });
  },
};

export default defineConfig({
  // Relative, so that the chunks load from wherever the host serves the plugin.
  base: './',
  plugins: [lodgerI18n(), react(), tailwindcss(), manifest],
  build: {
    outDir: 'build',
    assetsDir: '',
    target: ['chrome120', 'firefox128', 'safari17'],
    license: { fileName: 'THIRD-PARTY-LICENSES.md' },
    chunkSizeWarningLimit: 600,
    rolldownOptions: { input: 'src/main.ts' },
  },
});
