import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { checkMadeResource, FIELDS, makeResource } from '../hosts/made-resource.ts';
import { heading } from '../hosts/page.ts';
import { initPlugin } from '../support/cli.ts';
import { expect, test, urlOf } from './fixtures.ts';
import { localFolder } from './prepare.setup.ts';

test.skip(!localFolder, 'It installs a plugin, which needs MOODLE_PATH.');

const admin = (script, ...args) =>
  execFileSync(
    'php',
    ['-d', 'max_input_vars=5000', join(process.env.MOODLE_PATH, 'admin/cli', script), ...args],
    {
      encoding: 'utf8',
    },
  );

test('make resource gives a table by install.xml, and one by an upgrade step', async ({
  page,
  host,
  enter,
}) => {
  test.setTimeout(400_000);
  const folder = join(localFolder, 'lodgermade');
  initPlugin(['moodle', 'local_lodgermade'], localFolder);
  try {
    makeResource(folder, 'meeting-rooms', FIELDS);
    admin('upgrade.php', '--non-interactive');
    makeResource(folder, 'bookings', FIELDS);
    admin('upgrade.php', '--non-interactive');
    expect(admin('check_database_schema.php')).toContain('Database structure is ok.');

    await enter('/meeting-rooms', { plugin: 'lodgermade' });
    await expect(heading(page)).toHaveText('Meeting rooms');
    await checkMadeResource(page, { ...host, url: (route) => urlOf('lodgermade', route) });
  } finally {
    admin('uninstall_plugins.php', '--plugins=local_lodgermade', '--run');
    rmSync(folder, { recursive: true });
    admin('upgrade.php', '--non-interactive');
  }
});
