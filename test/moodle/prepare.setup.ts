import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pasteExamples } from '../hosts/manual.ts';
import { addProbe } from '../hosts/protocol/client.ts';
import { addDesk } from '../hosts/resources/client.ts';
import { initPlugin } from '../support/cli.ts';

const { MOODLE_URL, MOODLE_PATH, MOODLE_PASSWORD } = process.env;

/** From Moodle 5.1 the web root is a folder inside. */
export const localFolder =
  MOODLE_PATH && join(MOODLE_PATH, existsSync(join(MOODLE_PATH, 'public')) ? 'public' : '', 'local');

const PLUGINS = {
  lodgerdesk: [],
  lodgerexample: ['--example'],
  lodgerplain: [],
  lodgerprotocol: [],
  lodgertyped: ['--typescript'],
  orderdesk: [],
};

/** With MOODLE_PATH, installs fresh plugins and the test content. Without it, they must be there from an earlier run. */
export default async function prepare() {
  if (!MOODLE_URL)
    throw new Error('Set MOODLE_URL to a Moodle site that is for testing. See docs/moodle.md.');
  if (!MOODLE_PASSWORD)
    throw new Error('Set MOODLE_PASSWORD to the password that the test users have, or are to get.');
  if (MOODLE_PATH) install();
  const { ok } = await fetch(`${MOODLE_URL}/local/lodgerexample/lodger/assets/manifest.json`);
  if (!ok)
    throw new Error(
      `${MOODLE_URL} lacks the test plugins. Set MOODLE_PATH to its folder, and they are installed.`,
    );
}

function install() {
  if (!existsSync(join(MOODLE_PATH, 'config.php')))
    throw new Error(`MOODLE_PATH is ${MOODLE_PATH}, which holds no config.php.`);
  for (const [name, flags] of Object.entries(PLUGINS)) {
    rmSync(join(localFolder, name), { recursive: true, force: true });
    initPlugin(['moodle', `local_${name}`, ...flags], localFolder);
  }

  pasteExamples('moodle.md', join(localFolder, 'orderdesk/index.php'), '$app->run()');

  cpSync(join(import.meta.dirname, 'site/protocol.php'), join(localFolder, 'lodgerprotocol/index.php'));
  addProbe(join(localFolder, 'lodgerprotocol'), 'local_lodgerprotocol');

  cpSync(join(import.meta.dirname, 'site/desk.php'), join(localFolder, 'lodgerdesk/index.php'));
  addDesk(join(localFolder, 'lodgerdesk'), 'local_lodgerdesk');

  // The plain plugin also plays an extension of the scope, and a backend that starts through AMD.
  const plain = join(localFolder, 'lodgerplain');
  cpSync(join(import.meta.dirname, 'site/lib.php'), join(plain, 'lib.php'));
  cpSync(join(import.meta.dirname, 'site/older.php'), join(plain, 'older.php'));
  for (const target of ['amd/build/inertia_app.min.js', 'amd/src/inertia_app.js'])
    cpSync('hosts/moodle/inertia_app.js', join(plain, target));

  const php = (...args) => execFileSync('php', ['-d', 'max_input_vars=5000', ...args], { stdio: 'inherit' });
  php(join(MOODLE_PATH, 'admin/cli/upgrade.php'), '--non-interactive');
  php(join(import.meta.dirname, 'site/seed.php'), MOODLE_PATH);
}
