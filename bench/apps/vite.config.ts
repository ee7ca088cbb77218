import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { entryManifest } from '../../build/entry-manifest.ts';

export default defineConfig({
  plugins: [react(), entryManifest()],
  resolve: { dedupe: ['react', 'react-dom'] },
  build: { assetsDir: '', rolldownOptions: { input: `bench/${process.env.APP}.tsx` } },
});
