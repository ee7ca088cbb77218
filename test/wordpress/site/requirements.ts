import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { run } from './processes.ts';

const DEBIAN_TREE = '/usr/share/wordpress';

export const WORDPRESS = process.env.WORDPRESS_PATH || DEBIAN_TREE;

/** The tree's own Arabic translation, else Debian's. */
export const LANGUAGES = [WORDPRESS, DEBIAN_TREE]
  .map((tree) => join(tree, 'wp-content/languages'))
  .find((folder) => existsSync(join(folder, 'ar.mo')));

const succeeds = (command, ...args) =>
  run(command, args).then(
    () => true,
    () => false,
  );

export async function checkRequirements() {
  const hasTree = existsSync(join(WORDPRESS, 'wp-settings.php'));
  if (!hasTree && process.env.WORDPRESS_PATH) {
    throw new Error(`WORDPRESS_PATH is ${WORDPRESS}, which holds no wp-settings.php.`);
  }
  const isInstalled = {
    wordpress: hasTree,
    'wordpress-l10n': LANGUAGES !== undefined,
    'mariadb-server': await succeeds('mariadbd', '--version'),
    'php-cli': await succeeds('php', '--version'),
    'php-mysql': await succeeds('php', '--ri', 'mysqli'),
  };
  const missing = Object.keys(isInstalled).filter((name) => !isInstalled[name]);
  if (missing.length > 0) {
    throw new Error(`The WordPress tests lack Debian packages. Run: apt-get install ${missing.join(' ')}`);
  }
}
