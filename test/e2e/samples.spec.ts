import { join, resolve } from 'node:path';
import { listJsonFiles, urlOf } from '../../src/cli/files/folder.ts';
import { readPageFile } from '../../src/cli/files/read-page.ts';
import { LOOKS, showLook } from '../support/looks.ts';
import { violationsOn } from './support/backend.ts';
import { expect, heading } from './support/demo-host.ts';
import { blocksOf, blockTexts, pageTexts, squeeze, tabsOf } from './support/expected-texts.ts';
import { test } from './support/preview.ts';

const { LODGER_SAMPLES, INIT_CWD = '' } = process.env;
const folders = { fixtures: resolve(import.meta.dirname, '../fixtures/pages') };
if (LODGER_SAMPLES) folders.samples = resolve(INIT_CWD, LODGER_SAMPLES);

/** `innerText` leaves out whatever is not rendered. */
async function expectVisible(scope, texts) {
  const missing = async () => {
    const shown = squeeze(await scope.innerText());
    return texts.filter((text) => !shown.includes(text));
  };
  await expect.poll(missing).toEqual([]);
}

/** Looks for each block's texts within that block, opening every tab. Gives how many it found. */
async function expectBlocks(page, blocks) {
  let count = 0;
  for (const block of blocks) {
    const section = page.locator(`[data-block=${JSON.stringify(block.key)}]`).first();
    const texts = blockTexts(block);
    await expectVisible(section, texts);
    await expect(section.locator('[aria-busy=true]:visible')).toHaveCount(0);
    await expect(page.getByText(/could not be (shown|read)/)).toHaveCount(0);
    count += texts.length;
    for (const tab of tabsOf(block)) {
      await section
        .getByRole('tab', { name: tab.label.key ?? tab.label })
        .first()
        .click();
      count += await expectBlocks(page, Object.values(tab.blocks ?? []));
    }
  }
  return count;
}

for (const [name, folder] of Object.entries(folders)) {
  const paths = listJsonFiles(folder);

  test(`the ${name} folder holds files`, () => {
    expect(paths, `${folder} holds no .json file`).not.toEqual([]);
  });

  for (const path of paths) {
    test(`${name}: ${path} draws its content, and passes axe in each look`, async ({ page, preview }) => {
      const { contract } = readPageFile(join(folder, path)).props;
      await preview(folder, urlOf(path));

      await expect(heading(page).first()).toBeVisible();
      await expectVisible(page.locator('[data-owner]').first(), pageTexts(contract));
      expect(await expectBlocks(page, blocksOf(contract)), 'texts found in the file').toBeGreaterThan(0);

      const violations = async (rules) =>
        (await violationsOn(page, rules)).flatMap(({ id, nodes }) =>
          nodes.map(({ html }) => `${id}: ${html}`),
        );
      expect(await violations()).toEqual([]);
      for (const look of LOOKS) {
        await page.evaluate(showLook, look);
        expect(await violations(look.rules), look.name).toEqual([]);
      }
    });
  }
}
