import { spawn } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { run } from '../package/consumer.ts';
import { lodger, root, checkStarter } from './page.ts';

/** What a plugin from `lodger init --typescript` must do. `page` shows it, and `folder` holds it. */
export async function checkTypescriptProject(page, folder) {
  await checkStarter(page);

  run(folder, 'npm', ['install', '--no-audit', '--no-fund', '--prefer-offline']);
  run(folder, 'npm', ['run', 'build']);
  await page.reload();
  const card = lodger(page).getByText('This block is yours.').locator('..');
  await expect(card).toHaveCSS('border-left-width', '4px');
  const accent = await root(page).evaluate((element) => {
    element.style.outlineColor = 'var(--accent)';
    return getComputedStyle(element).outlineColor;
  });
  await expect(card).toHaveCSS('border-left-color', accent);
  await checkStarter(page);

  const { scripts } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const [tool, ...args] = scripts.watch.split(' ');
  const watcher = spawn(join(folder, 'node_modules/.bin', tool), args, { cwd: folder });
  try {
    await new Promise((resume) => watcher.stdout.on('data', (text) => /built in/.test(text) && resume()));
    const source = join(folder, 'src/greeting.tsx');
    writeFileSync(source, readFileSync(source, 'utf8').replace('{block.data.message}', 'Edited'));
    await expect(async () => {
      await page.reload();
      await expect(lodger(page).getByText('Edited')).toBeVisible({ timeout: 2000 });
    }).toPass();
  } finally {
    watcher.kill();
  }
}

const RUSSIAN = ['право', 'права', 'прав'].map(
  (noun) => `{name}, здесь {count} ${noun} у <a>вашей учётной записи</a>.`,
);

/** Takes the scaffold's `<T>` to a PO file, and fills that in as a translator would. Gives the file. */
export function translateToRussian(folder) {
  const po = join(folder, 'ru.po');
  run(folder, 'npm', ['run', 'i18n']);
  run(folder, 'npx', ['lodger', 'i18n', 'export', '--format', 'po', '--locale', 'ru', '--out', po]);
  const filled = readFileSync(po, 'utf8').replace(
    /msgstr\[(\d)\] ""/g,
    (_, form) => `msgstr[${form}] "${RUSSIAN[form]}"`,
  );
  writeFileSync(po, filled);
  return po;
}

export async function checkRussian(page, profileUrl) {
  const link = lodger(page).getByRole('link', { name: 'вашей учётной записи' });
  await expect(link).toHaveAttribute('href', profileUrl);
  await expect(link.locator('..')).toHaveText(/^\w+ \w+, здесь 1 право у вашей учётной записи\.$/);
}
