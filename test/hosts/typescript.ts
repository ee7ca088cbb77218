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
    writeFileSync(source, readFileSync(source, 'utf8').replace('{user?.name}', 'Edited'));
    await expect(async () => {
      await page.reload();
      await expect(lodger(page).getByText('Edited')).toBeVisible({ timeout: 2000 });
    }).toPass();
  } finally {
    watcher.kill();
  }
}
