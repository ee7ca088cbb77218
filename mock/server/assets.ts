import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import type { StaticFiles } from '../../src/cli/server/serve.ts';

/** Everything of the host's own lies under this path, out of the way of pages. */
export const HOST_PATH = '/_host/';

export interface Assets extends StaticFiles {
  /** Inertia's asset version. */
  version: string;
}

const STATIC_FILES = {
  'bootstrap.ltr.css': 'bootstrap/dist/css/bootstrap.min.css',
  'bootstrap.rtl.css': 'bootstrap/dist/css/bootstrap.rtl.min.css',
  'wordpress.css': '../surroundings/wordpress.css',
  'bare.css': '../surroundings/bare.css',
  'switcher.css': '../surroundings/switcher.css',
};

/** Builds the client from source, in memory. Unlike a dev server, this never reloads a page or logs in it. */
export async function buildAssets(): Promise<Assets> {
  // Imported late, so that a mistake on the command line is reported at once.
  const { build, mergeConfig } = await import('vite');
  const { sourceConfig } = await import('../../build/source-config.ts');
  const result = await build(
    mergeConfig(sourceConfig(), {
      root: fileURLToPath(new URL('../..', import.meta.url)),
      base: HOST_PATH,
      configFile: false,
      logLevel: 'error',
      // Whatever the shell's NODE_ENV: React's development build advertises its tools in the console.
      define: { 'process.env.NODE_ENV': '"production"' },
      oxc: { jsx: { development: false } },
      build: {
        write: false,
        assetsDir: '',
        modulePreload: { polyfill: false },
        rolldownOptions: { input: fileURLToPath(new URL('../client/main.ts', import.meta.url)) },
      },
    }),
  );
  const output = [result].flat().flatMap((bundle) => ('output' in bundle ? bundle.output : []));
  const entry = output.find((file) => file.type === 'chunk' && file.isEntry)?.fileName;
  if (!entry) throw new Error('The client build gave no entry module.');

  const { resolve } = createRequire(import.meta.url);
  return {
    entry: HOST_PATH + entry,
    // The entry's name already holds a hash of all that it loads.
    version: createHash('sha256').update(entry).digest('hex').slice(0, 8),
    files: new Map([
      ...output.map(
        (file) => [HOST_PATH + file.fileName, file.type === 'chunk' ? file.code : file.source] as const,
      ),
      ...Object.entries(STATIC_FILES).map(
        ([name, id]) => [HOST_PATH + name, readFileSync(resolve(id))] as const,
      ),
    ]),
  };
}
