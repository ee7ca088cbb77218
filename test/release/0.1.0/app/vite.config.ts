import react from '@vitejs/plugin-react';
import { lodgerI18n } from 'lodger/vite';
import { defineConfig, type Plugin } from 'vite';

const manifest: Plugin = {
  name: 'manifest',
  generateBundle(_, bundle) {
    const entry = Object.values(bundle).find((file) => file.type === 'chunk' && file.isEntry)?.fileName;
    this.emitFile({ type: 'asset', fileName: 'manifest.json', source: JSON.stringify({ entry }) });
  },
};

export default defineConfig({
  base: './',
  plugins: [lodgerI18n(), react(), manifest],
  build: { outDir: 'build', assetsDir: '', minify: false, rolldownOptions: { input: 'src/main.ts' } },
});
