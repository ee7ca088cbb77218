import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { entryManifest } from '../../build/entry-manifest.ts';

export default defineConfig({
  plugins: [react(), entryManifest()],
  build: { assetsDir: '', rolldownOptions: { input: `bench/apps/${process.env.APP}.tsx` } },
});
