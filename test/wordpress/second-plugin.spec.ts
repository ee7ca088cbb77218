import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { examplesIn } from '../hosts/manual.ts';
import { button, lodger, row, toasts } from '../hosts/page.ts';
import { expect, test } from './fixtures.ts';

test('a second plugin with no build step, as in docs/extending.md, adds a block and a row action', async ({
  page,
  site,
  enter,
}) => {
  const folder = join(site.plugins, 'title-length');
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'title-length.js'), examplesIn('extending.md', 'js'));
  writeFileSync(
    join(folder, 'title-length.php'),
    `<?php /* Plugin Name: Title Length */\n${examplesIn('extending.md', 'php')}`,
  );
  await site.php(
    `update_option('active_plugins', [...get_option('active_plugins'), 'title-length/title-length.php']);`,
  );

  await enter('/posts&search=Buoys');
  await expect(lodger(page).getByText('Short titles read best.')).toBeVisible();
  await button(row(page, 'Buoys and beacons'), 'Count words').click();
  await expect(toasts(page)).toHaveText(['Words in the title: 3']);
});
