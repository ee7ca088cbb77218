import { mergeConfig } from 'vite';
import { entryManifest } from '../../../build/entry-manifest.ts';
import { sourceConfig } from '../../../build/source-config.ts';

export default mergeConfig(sourceConfig(), {
  base: './',
  plugins: [entryManifest()],
  build: { assetsDir: '', minify: false, rolldownOptions: { input: `test/e2e/apps/${process.env.APP}.tsx` } },
});
