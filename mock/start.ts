import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { createPreview } from '../src/cli/preview/index.ts';
import { choosePort, serve } from '../src/cli/server/serve.ts';
import { messageOf } from '../src/lib/values.ts';
import { createDemo } from './demo/index.ts';
import { buildAssets } from './server/assets.ts';
import { startHost } from './server/host.ts';

const USAGE = `Usage: npm start -- [files or folders] [--port <number>]

With no path it serves the demo; with paths it shows the JSON there.
The port is --port, else PORT, else the first free one from 5180.`;

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { port: { type: 'string' }, help: { type: 'boolean', short: 'h' } },
  });
  if (values.help) return console.log(USAGE);
  const port = choosePort(values.port);

  if (positionals.length === 0) {
    const { url } = await startHost(createDemo(), await buildAssets(), port);
    return console.log(`The Lodger demo is ready at ${url}`);
  }
  // npm runs scripts from the package's folder, and leaves the user's own in INIT_CWD.
  const paths = positionals.map((given) => resolve(process.env.INIT_CWD ?? '', given));
  const preview = createPreview(paths);
  const assets = await buildAssets();
  const { url } = await serve((request) => preview(request, assets.entry), assets, port);
  console.log(`Showing ${paths.join(', ')} at ${url}`);
}

try {
  await main();
} catch (error) {
  console.error(messageOf(error));
  process.exitCode = 1;
}
