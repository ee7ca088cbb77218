import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkMadeResource, FIELDS, makeResource } from '../hosts/made-resource.ts';
import { heading } from '../hosts/page.ts';
import { initPlugin } from '../support/cli.ts';
import { expect, test, urlOf } from './fixtures.ts';

test('make resource gives an active plugin a table and its pages', async ({ page, site, host, enter }) => {
  const folder = join(site.plugins, 'made-desk');
  initPlugin(['wordpress', 'made-desk'], site.plugins);
  await site.php(
    `require_once ABSPATH . 'wp-admin/includes/plugin.php'; activate_plugin('made-desk/made-desk.php');`,
  );
  makeResource(folder, 'bookings', FIELDS);
  makeResource(folder, 'meeting-rooms', 'name:text');

  await enter('/meeting-rooms', { plugin: 'made-desk' });
  await expect(heading(page)).toHaveText('Meeting rooms');
  await checkMadeResource(page, { ...host, url: (route) => urlOf('made-desk', route) });

  await test.step('an edit of the statement alters the table once, and keeps its rows', async () => {
    const step = join(folder, 'tables/bookings.php');
    writeFileSync(step, readFileSync(step, 'utf8').replace('seats bigint(20),', '$&\nfloor int(11),'));
    const floors = `return [function_exists('dbDelta'), $wpdb->get_col('SELECT floor FROM wp_made_desk_bookings')];`;
    expect(await site.php(floors)).toEqual([true, [null, null, null]]);
    expect(await site.php(floors)).toEqual([false, [null, null, null]]);
  });
});
