import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';
import { PACKAGE_ROOT, readManifest } from '../command.ts';
import type { Plugin } from './plugin.ts';
import { typescriptProject } from './typescript.ts';

/** Contents by `/`-separated path. */
export type Files = Map<string, string | Uint8Array>;

export interface Choices {
  example: boolean;
  typescript: boolean;
}

/** A template's lines between these two are for some plugins alone. */
const OPTIONAL_PART = /^ *\/\/ lodger:(typescript|content)\r?\n([^]*?)^ *\/\/ lodger:end\r?\n/gm;

/** Everything in a new plugin. `lodger/` is Lodger's own, and the rest is the author's. */
export function pluginFiles(plugin: Plugin, { example, typescript }: Choices): Files {
  const templates = [
    ...(plugin.host === 'moodle' ? filesIn('hosts/moodle/common') : []),
    ...filesIn(`hosts/${plugin.host}/${example ? 'example' : 'starter'}`),
    ...(typescript ? filesIn('hosts/typescript') : []),
  ];
  const renames: Record<string, string> = { ...plugin.renames, LODGER_VERSION: readManifest().version };
  // In one pass, so that a new name is never renamed again.
  const names = new RegExp(Object.keys(renames).join('|'), 'g');
  const rename = (text: string): string => text.replace(names, (name) => renames[name] ?? name);

  const chosen: Record<string, boolean> = { typescript, content: example && plugin.host === 'wordpress' };
  const withChosenParts = (text: string): string =>
    text.replace(OPTIONAL_PART, (_, name: string, lines: string) => (chosen[name] ? lines : ''));

  const otherBinding = plugin.binding === 'Moodle' ? 'WordPress' : 'Moodle';
  const kit = filesIn('hosts/kit').filter(([path]) => !path.startsWith(`${otherBinding}/`));
  const intoNamespace = (php: Buffer): string =>
    php.toString().replace(/^(namespace|use) Lodger\b/gm, `$1 ${plugin.namespace}\\Lodger`);

  return new Map<string, string | Uint8Array>([
    ...templates.map(
      ([path, content]) => [rename(path), rename(withChosenParts(content.toString()))] as const,
    ),
    ...kit.map(([path, content]) => [`lodger/php/${path}`, intoNamespace(content)] as const),
    ...filesIn('dist/standalone').map(([path, content]) => [`lodger/assets/${path}`, content] as const),
    ['lodger/LICENSE', readFileSync(join(PACKAGE_ROOT, 'LICENSE'))],
    ...(typescript ? typescriptProject(plugin, filesIn('dist')) : []),
  ]);
}

function filesIn(packageFolder: string): [path: string, content: Buffer][] {
  const folder = join(PACKAGE_ROOT, packageFolder);
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((path) => statSync(join(folder, path)).isFile())
    .map((path) => [path.replaceAll(sep, '/'), readFileSync(join(folder, path))]);
}
