import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { checkRussian, checkTypescriptProject, translateToRussian } from '../hosts/typescript.ts';
import { test } from './fixtures.ts';

test('a plugin from `lodger init --typescript` runs as it is, builds its block, watches, and speaks Russian', async ({
  page,
  site,
  enter,
}) => {
  test.setTimeout(300_000);
  const folder = join(site.plugins, 'typed-desk');
  await enter('', { plugin: 'typed-desk' });
  await checkTypescriptProject(page, folder);

  const po = translateToRussian(folder);
  execFileSync('msgfmt', ['--check', '-o', join(folder, 'languages/typed-desk-ru_RU.mo'), po]);
  await site.php(`update_option('WPLANG', 'ru_RU');`);
  await page.reload();
  await checkRussian(page, /wp-admin\/profile\.php$/);
});
