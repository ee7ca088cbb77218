import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { delimiter } from 'node:path';
import { promisify } from 'node:util';

// Debian keeps mariadbd in /usr/sbin, which a normal user's PATH lacks.
const env = { ...process.env, PATH: `${process.env.PATH}${delimiter}/usr/sbin` };

/** What a command prints. Rejects with all of its output when it fails. */
export async function run(command, args) {
  try {
    return (await promisify(execFile)(command, args, { env })).stdout;
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error });
  }
}

/** Starts a server. `ready` gives the match of `readyLine` in its log, or rejects with the log. */
export function serve(command, args, readyLine) {
  const child = spawn(command, args, { env, stdio: ['ignore', 'ignore', 'pipe'] });
  const closed = once(child, 'close').catch(String);
  let log = '';
  const ready = new Promise((resolve, reject) => {
    child.stderr.on('data', function read(chunk) {
      const match = readyLine.exec((log += chunk));
      if (!match) return;
      child.stderr.off('data', read);
      resolve(match);
    });
    void closed.then((cause) => reject(new Error(`${command} stopped (${cause}):\n${log}`)));
  });
  // Its data is thrown away, so it needs no orderly shutdown.
  return { ready, closed, kill: () => child.kill('SIGKILL') };
}
