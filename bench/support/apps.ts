import { execFileSync, execSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { isInertia, pageReply, pageScript, textReply, type Reply } from '../../src/cli/server/http.ts';
import { serve, type RunningServer } from '../../src/cli/server/serve.ts';

/** Lodger as plugins ship it. */
export const LODGER = 'dist/standalone';

/** Builds `bench/<name>.tsx` for production, and gives its folder. */
export function buildApp(name: string, env: Record<string, string> = {}): string {
  if (name.startsWith('peers/') && !existsSync('bench/peers/node_modules'))
    execSync('npm install --no-package-lock --ignore-scripts --no-audit --no-fund', {
      cwd: 'bench/peers',
      stdio: 'inherit',
    });
  const folder = `node_modules/.cache/bench/${name}`;
  const options = ['--config', 'bench/apps/vite.config.ts', '--outDir', folder, '--logLevel', 'error'];
  execFileSync(process.execPath, ['node_modules/vite/bin/vite.js', 'build', ...options], {
    env: { ...process.env, ...env, APP: name },
  });
  return folder;
}

interface Serving {
  /** Shared props. */
  props?: object;
  /** Compresses the files, for a throttled link. */
  gzip?: boolean;
  /** Leaves out the links that the PHP kit prints. */
  withoutPreloads?: boolean;
}

/** Serves one Inertia page to a built app. The document is made once, so that the server's time counts for nobody. */
export function serveApp(
  folder: string,
  contract: object,
  { props, gzip, withoutPreloads }: Serving = {},
): Promise<RunningServer> {
  const files = new Map(readdirSync(folder).map((name) => [`/${name}`, readFileSync(join(folder, name))]));
  const json = <Value>(name: string): Value => JSON.parse(String(files.get(name) ?? '{}')) as Value;
  const { entry } = json<{ entry: string }>('/manifest.json');
  const page = { component: 'Page', props: { contract, ...props }, url: '/', version: '1' };
  const script = pageScript('app', page);

  const needed = Object.entries(json<Record<string, string[]>>('/preload.json')).filter(([trigger]) =>
    new RegExp(`"${trigger.replace(':', '":"')}${trigger.startsWith('locale') ? '' : '"'}`).test(script),
  );
  const preloads = withoutPreloads
    ? []
    : [...new Set(needed.flatMap(([, chunks]) => chunks))].map(
        (name) => `<link rel="modulepreload" href="/${name}">`,
      );
  const sheets = [...files.keys()]
    .filter((name) => name.endsWith('.css'))
    .map((name) => `<link rel="stylesheet" href="${name}">`);
  const html = `<!doctype html><html lang="en"><title>Bench</title><link rel="icon" href="data:,">${[...sheets, ...preloads].join('')}
    <div id="app"></div>${script}<script type="module" src="/${entry}"></script>`;

  const assets = new Map(Array.from(files, ([name, body]) => [name, assetReply(name, body, gzip)]));
  const document = textReply(200, html, 'text/html');
  return serve(
    (request) =>
      assets.get(request.url.pathname) ??
      (isInertia(request) ? pageReply({ ...page, url: request.url.pathname }) : document),
    { entry, files: new Map() },
    0,
  );
}

function assetReply(name: string, body: Buffer, gzip = false): Reply {
  const headers = {
    'Content-Type': `text/${name.endsWith('.css') ? 'css' : 'javascript'}; charset=utf-8`,
    'Cache-Control': 'max-age=3600',
    ...(gzip && { 'Content-Encoding': 'gzip' }),
  };
  return { status: 200, headers, body: gzip ? gzipSync(body) : body };
}

/** Lodger and the apps that draw the same dashboard, by folder. */
export function buildContestants(): Record<string, string> {
  return {
    Lodger: LODGER,
    plain: buildApp('apps/plain'),
    DataViews: buildApp('peers/dataviews'),
    'react-admin': buildApp('peers/react-admin'),
  };
}

export async function serveEach(
  folders: Record<string, string>,
  contract: object,
): Promise<Record<string, RunningServer>> {
  const servers: Record<string, RunningServer> = {};
  for (const [name, folder] of Object.entries(folders)) servers[name] = await serveApp(folder, contract);
  return servers;
}

/** In KB. */
export function gzipSize(folder: string, urls: readonly string[]): number {
  const names = urls.map((url) => new URL(url).pathname).filter((name) => /\.(?:js|css)$/.test(name));
  return names.reduce((sum, name) => sum + gzipSync(readFileSync(join(folder, name))).length, 0) / 1000;
}
