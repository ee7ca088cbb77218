import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { CLI, lodger } from '../../support/cli.ts';
import { scratch } from '../../support/scratch.ts';

export const FILES = '{count, plural, one {# file} other {# files}}';

/** A folder with these files, in which `lodger i18n` runs. */
export function project(files) {
  const root = scratch({ 'package.json': { name: 'local_shop' }, ...files });
  const path = (file) => join(root, file);
  const run = (...args) => lodger(['i18n', ...args], root);
  const text = (file) => readFileSync(path(file), 'utf8');
  return {
    root,
    path,
    run,
    text,
    json: (file) => JSON.parse(text(file)),
    write: (file, content) =>
      writeFileSync(
        path(file),
        typeof content === 'string' || Buffer.isBuffer(content) ? content : JSON.stringify(content),
      ),
    ok(...args) {
      const { status, stdout, stderr } = run(...args);
      expect(status, stderr).toBe(0);
      return stdout;
    },
    /** For a run that talks to a server in this process. */
    async start(args, env = {}) {
      const child = spawn(process.execPath, [CLI, 'i18n', ...args], {
        cwd: root,
        env: { ...process.env, ...env },
      });
      let stderr = '';
      child.stderr.on('data', (chunk) => (stderr += chunk));
      const [status] = await once(child, 'close');
      return { status, stderr };
    },
  };
}

/** A source catalogue in which each text is its own key, as extraction writes it. */
export const sourceOf = (...texts) => Object.fromEntries(texts.map((text) => [text, text]));
