import { existsSync, rmSync } from 'node:fs';
import { cp, mkdir, mkdtemp, readFile, writeFile } from 'node:fs/promises';
import { tmpdir, userInfo } from 'node:os';
import { join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { initPlugin } from '../../support/cli.ts';
import { run, serve } from './processes.ts';
import { checkRequirements, LANGUAGES, WORDPRESS } from './requirements.ts';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

/** The tables that tests change. `reset()` puts them back. */
const TABLES = ['wp_usermeta', 'wp_options', 'wp_posts', 'wp_postmeta'];

/** A private WordPress with plugins from `lodger init`, in a temporary folder that `stop()` removes. */
export async function startSite() {
  await checkRequirements();
  const folder = await mkdtemp(join(tmpdir(), 'lodger-wp-'));
  const servers = [];

  const discard = () => {
    servers.forEach(({ kill }) => kill());
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  };
  const stop = async () => {
    servers.forEach(({ kill }) => kill());
    await Promise.all(servers.map(({ closed }) => closed));
    discard();
    process.off('exit', discard);
  };
  // For a run that is cut short.
  process.once('exit', discard);

  const start = (...command) => {
    servers.push(serve(...command));
    return servers.at(-1).ready;
  };
  try {
    return { ...(await install(folder, start)), stop };
  } catch (error) {
    await stop();
    throw error;
  }
}

async function install(folder, start) {
  const root = join(folder, 'www');
  const plugins = join(root, 'wp-content/plugins');
  const log = join(folder, 'php.log');
  await copyFiles(root);
  await writePlugins(plugins);
  const sql = await startDatabase(folder, start);
  const [, origin] = await start(
    'php',
    [
      '-d',
      'opcache.enable_cli=1',
      '-d',
      'opcache.revalidate_freq=0',
      '-d',
      'post_max_size=1M',
      '-d',
      'upload_max_filesize=100K',
      '-S',
      '127.0.0.1:0',
      '-t',
      root,
    ],
    /\((http:\S+)\) started/,
  );
  await writeFile(join(folder, 'origin'), origin);

  await run('php', [here('seed.php'), root]);
  await sql(TABLES.map((table) => `CREATE TABLE seed_${table} AS SELECT * FROM ${table};`).join(''));

  return {
    origin,
    plugins,
    /** Runs the body of a PHP function inside WordPress, and gives what it returns. */
    async php(code) {
      const script = `require $argv[1]; echo json_encode((function () { global $wpdb; ${code} })());`;
      return JSON.parse(await run('php', ['-r', script, join(root, 'wp-load.php')]));
    },
    async reset() {
      await sql(TABLES.map((t) => `DELETE FROM ${t}; INSERT INTO ${t} SELECT * FROM seed_${t};`).join(''));
      await writeFile(log, '');
    },
    /** PHP's notices, warnings and errors since the last call. */
    async takeLog() {
      const text = await readFile(log, 'utf8');
      await writeFile(log, '');
      return text;
    },
  };
}

async function copyFiles(root) {
  // Debian's tree holds relative links, some of them to packages that are not installed.
  const copy = (from, to, skipped = []) =>
    cp(from, to, {
      recursive: true,
      dereference: true,
      filter: (file) => !skipped.includes(relative(from, file)) && existsSync(file),
    });
  await copy(WORDPRESS, root, ['wp-content', 'wp-config.php', '.htaccess', '.git']);
  await mkdir(join(root, 'wp-content/themes'), { recursive: true });
  await copy(here('wp-config.php'), join(root, 'wp-config.php'));
  await copy(here('test-site.php'), join(root, 'wp-content/mu-plugins/test-site.php'));
  for (const file of ['ar.mo', 'admin-ar.mo', 'ru_RU.mo']) {
    await copy(join(LANGUAGES, file), join(root, 'wp-content/languages', file));
  }
}

/** All active at once, each with its own copy of the kit. */
async function writePlugins(folder) {
  await mkdir(folder);
  initPlugin(['wordpress', 'newsroom', '--example'], folder);
  initPlugin(['wordpress', 'plain-desk'], folder);
  initPlugin(['wordpress', 'typed-desk', '--typescript'], folder);
  initPlugin(['wordpress', 'kit-probe'], folder);
  await cp(here('kit-probe.php'), join(folder, 'kit-probe/kit-probe.php'));

  const messages = { '': { domain: 'messages', lang: 'en' }, 'Host string': ['From the host: {name}'] };
  await mkdir(join(folder, 'newsroom/languages'));
  await writeFile(
    join(folder, 'newsroom/languages/newsroom-en_US-newsroom.json'),
    JSON.stringify({ locale_data: { messages } }),
  );
}

/** Reachable only through a socket in a folder that no other user can enter. */
async function startDatabase(folder, start) {
  const socket = `--socket=${join(folder, 'db.sock')}`;
  const options = ['--no-defaults', `--datadir=${join(folder, 'db')}`, '--innodb-log-file-size=8M'];
  if (userInfo().uid === 0) options.push('--user=root');

  await run('mariadb-install-db', [...options, '--auth-root-authentication-method=normal', '--skip-test-db']);
  await start('mariadbd', [...options, socket, '--skip-networking'], /ready for connections/);
  const client = (statements) => run('mariadb', ['--no-defaults', socket, '--user=root', '-e', statements]);
  await client('CREATE DATABASE wordpress');
  // WordPress's columns default to the date 0000-00-00, which a strict mode refuses.
  return (statements) => client(`USE wordpress; SET sql_mode = ''; ${statements}`);
}
