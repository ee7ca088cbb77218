import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PassingFault, type Engine } from './engine.ts';

const TIMEOUT = 120_000;
const NOT_FOUND = 127;

/** Runs once for each sentence, from standard input to standard output. No text ever becomes part of the command. */
export function shellEngine(command: string): Engine {
  return async ({ text, from, to, context, maxChars, sourceCode }) => {
    const env = {
      ...process.env,
      LODGER_FROM: from,
      LODGER_TO: to,
      LODGER_CONTEXT: context,
      LODGER_MAX_CHARS: maxChars?.toString(),
      LODGER_SOURCE_CODE: sourceCode,
    };
    // Files, because Node's pipes are sockets, which a script cannot open as /dev/stdin.
    const folder = mkdtempSync(join(tmpdir(), 'lodger-'));
    const read = (name: string): string => readFileSync(join(folder, name), 'utf8');
    writeFileSync(join(folder, 'in'), `${text}\n`);
    const stdio = ['in', 'out', 'errors'].map((name) =>
      openSync(join(folder, name), name === 'in' ? 'r' : 'a'),
    );
    try {
      const child = spawn(command, { shell: true, env, stdio, timeout: TIMEOUT });
      const [status] = (await once(child, 'close')) as [number | null];
      if (status === 0) return read('out');
      const cause = `The command failed: ${read('errors').trim() || `its exit status is ${status}.`}`;
      throw status === NOT_FOUND ? new Error(cause) : new PassingFault(cause);
    } finally {
      stdio.forEach((descriptor) => closeSync(descriptor));
      rmSync(folder, { recursive: true });
    }
  };
}
