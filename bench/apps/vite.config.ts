import { readFileSync } from 'node:fs';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { entryManifest } from '../../build/entry-manifest.ts';

const { APP, RECORDING } = process.env;

export default defineConfig({
  plugins: [react(), entryManifest()],
  define: { RECORDING: JSON.stringify(RECORDING ? readFileSync(RECORDING, 'utf8') : '') },
  resolve: { dedupe: ['react', 'react-dom'] },
  build: { assetsDir: '', rolldownOptions: { input: `bench/${APP}.tsx` } },
});
