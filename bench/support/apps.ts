import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isInertia, pageReply, pageScript, textReply } from '../../src/cli/server/http.ts';
import { serve, type RunningServer } from '../../src/cli/server/serve.ts';

/** Lodger as plugins ship it. */
export const LODGER = 'dist/standalone';

/** Builds `bench/apps/<name>.tsx` for production, and gives its folder. */
export function buildApp(name: string): string {
  const folder = `node_modules/.cache/bench/${name}`;
  const options = ['--config', 'bench/apps/vite.config.ts', '--outDir', folder, '--logLevel', 'error'];
  execFileSync(process.execPath, ['node_modules/vite/bin/vite.js', 'build', ...options], {
    env: { ...process.env, APP: name },
  });
  return folder;
}

/** Serves one Inertia page to a built app. The document is made once, so that the server's time counts for nobody. */
export function serveApp(folder: string, contract: object): Promise<RunningServer> {
  const files = new Map(readdirSync(folder).map((name) => [`/${name}`, readFileSync(join(folder, name))]));
  const { entry } = JSON.parse(readFileSync(join(folder, 'manifest.json'), 'utf8')) as { entry: string };
  const page = { component: 'Page', props: { contract }, url: '/', version: '1' };
  const html = `<!doctype html><html lang="en"><title>Bench</title><link rel="icon" href="data:,">
    <div id="app"></div>${pageScript('app', page)}<script type="module" src="/${entry}"></script>`;
  const document = textReply(200, html, 'text/html');
  return serve((request) => (isInertia(request) ? pageReply(page) : document), { entry, files }, 0);
}
