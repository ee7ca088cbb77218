import { resolve } from 'node:path';
import { build } from 'vite';
import { expect, test } from 'vitest';
import { scratch } from '../support/scratch.ts';

/** The files that an app makes of the built package. */
async function bundle(code) {
  const root = scratch({ 'main.js': code });
  const { output } = await build({
    root,
    configFile: false,
    logLevel: 'error',
    resolve: {
      alias: [
        { find: /^lodger$/, replacement: resolve('dist/index.js') },
        { find: /^lodger\//, replacement: `${resolve('dist')}/` },
      ],
    },
    build: { write: false, rolldownOptions: { input: `${root}/main.js` } },
  });
  return output.map(({ fileName }) => fileName).join(' ');
}

const OTHERS = ['chart', 'dense-table', 'form-panel', 'markdown-panel', 'card-grid', 'tabs', 'rich-text'];

test('an app that picks three blocks bundles no others', async () => {
  const all = await bundle(`import { createApp } from 'lodger'; createApp();`);
  const three = await bundle(`import { createBareApp } from 'lodger';
    import { linkList, metricCard, statusStrip } from 'lodger/blocks';
    createBareApp({ plugins: [linkList, metricCard, statusStrip] });`);
  expect(OTHERS.filter((name) => all.includes(name))).toEqual(OTHERS);
  expect(OTHERS.filter((name) => three.includes(name))).toEqual([]);
  expect(three).toContain('status-strip');
});
