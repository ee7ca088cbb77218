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
  return {
    names: output.map(({ fileName }) => fileName).join(' '),
    code: output.map((file) => file.code).join(''),
  };
}

const OTHERS = ['chart', 'dense-table', 'form-panel', 'markdown-panel', 'card-grid', 'tabs', 'rich-text'];

test('an app that picks three blocks bundles no others', async () => {
  const { names: all } = await bundle(`import { createApp } from 'lodger'; createApp();`);
  const { names: three } = await bundle(`import { createBareApp } from 'lodger';
    import { linkList, metricCard, statusStrip } from 'lodger/blocks';
    createBareApp({ plugins: [linkList, metricCard, statusStrip] });`);
  expect(OTHERS.filter((name) => all.includes(name))).toEqual(OTHERS);
  expect(OTHERS.filter((name) => three.includes(name))).toEqual([]);
  expect(three).toContain('status-strip');
});

test('an app that does not import lodger/content holds none of it', async () => {
  const app = `import { createApp } from 'lodger';`;
  const traces = /document_bar|publish_all|data-attached/;
  expect((await bundle(`${app} createApp();`)).code).not.toMatch(traces);
  expect(
    (await bundle(`${app} import { content } from 'lodger/content'; createApp({ plugins: [content] });`))
      .code,
  ).toMatch(traces);
});
