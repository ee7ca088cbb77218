import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';

export const CLI = join(import.meta.dirname, '../../dist/cli.js');

/** Runs the built `lodger` command to its end. */
export function lodger(args, cwd) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, ...args], { cwd, encoding: 'utf8' });
  return { status, stdout, stderr };
}

/** `lodger init`, which must succeed. */
export function initPlugin(args, cwd) {
  const { status, stderr } = lodger(['init', ...args], cwd);
  if (status !== 0) throw new Error(stderr);
}

export async function startPreview(paths) {
  const child = spawn(process.execPath, [CLI, 'preview', ...paths, '--port', '0']);
  const [printed] = await Promise.race([once(child.stdout, 'data'), once(child.stderr, 'data')]);
  const url = /http:\S+/.exec(printed)?.[0];
  if (!url) throw new Error(String(printed));
  return { url, stop: () => void child.kill() };
}
