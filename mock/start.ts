import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { messageOf } from '../src/lib/values.ts';
import { createDemo } from './demo/index.ts';
import { buildAssets } from './server/assets.ts';
import { startHost } from './server/host.ts';
import { createViewer } from './viewer/index.ts';

const USAGE = `Usage: npm start -- [file or folder] [--port <number>]

With no path it serves the demo; with one it shows the JSON there.
The port is --port, else PORT, else the first free one from 5180.`;

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { port: { type: 'string' }, help: { type: 'boolean', short: 'h' } },
  });
  if (values.help) return console.log(USAGE);
  if (positionals.length > 1)
    throw new Error(`Give one file or folder, not ${positionals.length}.\n\n${USAGE}`);

  const port = toPort(values.port ?? (process.env.PORT || undefined));
  // npm runs scripts from the package's folder, and leaves the user's own in INIT_CWD.
  const [path] = positionals.map((given) => resolve(process.env.INIT_CWD ?? '', given));
  const app = path ? createViewer(path) : createDemo();

  const { url } = await startHost(app, await buildAssets(), port);
  console.log(`${path ? `Showing ${path}` : 'The Lodger demo is ready'} at ${url}`);
}

function toPort(text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  if (/^\d+$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw new Error(`The port must be a number from 0 to 65535, not "${text}".`);
}

try {
  await main();
} catch (error) {
  console.error(messageOf(error));
  process.exitCode = 1;
}
