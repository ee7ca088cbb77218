import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { PACKAGE_ROOT, UsageError, type Command } from '../command.ts';
import { choosePort, serve, type StaticFiles } from '../server/serve.ts';
import { createPreview } from './index.ts';

const ASSETS_PATH = '/_lodger/';

export const preview: Command = {
  summary: 'Show JSON pages in a browser',
  usage: `lodger preview <files or folders> [--port <number>]

Serves on this machine alone, on --port, else PORT, else the first free port from 5180.
Reload the browser to see an edit.`,

  async run(args) {
    const { values, positionals } = parseArgs({
      args,
      allowPositionals: true,
      options: { port: { type: 'string' } },
    });
    if (positionals.length === 0) throw new UsageError('Name at least one file or folder.');
    const answer = createPreview(positionals);
    const assets = standaloneBuild();
    const { url } = await serve((request) => answer(request, assets.entry), assets, choosePort(values.port));
    console.log(`Showing ${positionals.join(', ')} at ${url}`);
    return 0;
  },
};

function standaloneBuild(): StaticFiles {
  const folder = join(PACKAGE_ROOT, 'dist/standalone');
  const { entry } = JSON.parse(readFileSync(join(folder, 'manifest.json'), 'utf8')) as { entry: string };
  const files = readdirSync(folder).map(
    (name) => [ASSETS_PATH + name, readFileSync(join(folder, name))] as const,
  );
  return { entry: ASSETS_PATH + entry, files: new Map(files) };
}
