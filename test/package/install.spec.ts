import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from '../e2e/support/backend.ts';
import { contractOf, metric } from '../support/contracts.ts';
import { build, createConsumer, run } from './consumer.ts';

const SOURCES = {
  'a packed tarball': (folder) => {
    // Packing would build again, and empty `dist` under a suite that runs beside this one.
    run('.', 'npm', ['pack', '--ignore-scripts', '--pack-destination', folder]);
    return `./${readdirSync(folder).find((name) => name.endsWith('.tgz'))}`;
  },
  // This installs the last commit, not the working tree.
  'a git URL': () => `git+${pathToFileURL('.').href}`,
};

const IN_NODE = `
  const lodger = await import('lodger');
  const { default: preset } = await import('lodger/tailwind');
  lodger.registerDefaults();
  console.log(JSON.stringify([typeof document, lodger.getStoredAppearance(), lodger.validatePageContract({}).length, preset.darkMode[0]]));`;

const blocks = [
  metric('a', 'Built in'),
  { type: 'widget', key: 'w', data: { label: 'Custom' } },
  { type: 'markdown_panel', key: 'm', data: { content: '**On demand**' } },
];
const site = () => ({ props: { contract: contractOf(blocks), flash: { success: 'Toast' } } });

for (const [name, source] of Object.entries(SOURCES)) {
  test(`works in an app that installs it from ${name}`, async ({ page, open, consoleOutput }) => {
    const folder = createConsumer(source);
    try {
      const printed = run(folder, process.execPath, ['--input-type=module', '--eval', IN_NODE]);
      expect(JSON.parse(printed)).toEqual(['undefined', 'system', 4, 'variant']);
      run(folder, 'npx', ['tsc']);
      run(folder, 'npx', ['--no', 'lodger', 'init', 'moodle', 'local_shop', '--typescript']);
      expect(readdirSync(join(folder, 'local_shop/lodger'))).toEqual(['LICENSE', 'assets', 'library', 'php']);
      expect(readdirSync(join(folder, 'node_modules/lodger/dist/schemas'))).toContain('page-contract.json');

      const stylesheet = (_, entry) => ({
        head: `<link rel="stylesheet" href="${entry.replace('.js', '.css')}">`,
      });
      for (const options of [
        { assets: build(folder, 'sealed') },
        { assets: build(folder, 'own'), host: stylesheet },
      ]) {
        await open(site, options);
        for (const text of ['Built in', 'On demand', 'Toast'])
          await expect(page.getByText(text)).toBeVisible();
        await expect(page.getByText('Custom')).toHaveCSS('padding', '16px');
      }

      await open(site, { assets: join(folder, 'node_modules/lodger/dist/standalone') });
      await expect(page.getByText('Built in')).toBeVisible();
      expect(consoleOutput).toEqual([]);
    } finally {
      rmSync(folder, { recursive: true });
    }
  });
}
