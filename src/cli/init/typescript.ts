import { readManifest } from '../command.ts';
import { toJson } from '../files/write.ts';
import type { Plugin } from './plugin.ts';

const TOOLS = [
  '@tailwindcss/vite',
  '@types/react',
  '@vitejs/plugin-react',
  'tailwindcss',
  'typescript',
  'vite',
];
const LIBRARY_FIELDS = [
  'name',
  'version',
  'license',
  'type',
  'bin',
  'sideEffects',
  'exports',
  'dependencies',
  'peerDependencies',
];

const EXPORTS = { wordpress: '--format pot --out languages', moodle: '--format moodle --out lang' };

const TSCONFIG = {
  compilerOptions: {
    target: 'ES2023',
    module: 'preserve',
    jsx: 'react-jsx',
    types: ['vite/client'],
    strict: true,
    allowImportingTsExtensions: true,
    skipLibCheck: true,
    noEmit: true,
  },
  include: ['src'],
};

/**
 * The manifests of a Vite project. It gets the library as a folder beside the PHP kit, so that the two are
 * always of one version. `built` is the package's `dist/`.
 */
export function typescriptProject(
  { name, host }: Plugin,
  built: [string, Buffer][],
): [string, string | Uint8Array][] {
  const manifest = readManifest();
  const project = {
    name,
    private: true,
    type: 'module',
    scripts: {
      build: 'tsc && vite build',
      watch: 'vite build --watch',
      i18n: `lodger i18n extract && lodger i18n export ${EXPORTS[host]}`,
    },
    dependencies: { ...manifest.peerDependencies, lodger: 'file:lodger/library' },
    devDependencies: pick(manifest.devDependencies, TOOLS),
  };
  const library = built.filter(([path]) => !path.startsWith('standalone/'));
  return [
    ['package.json', toJson(project)],
    ['tsconfig.json', toJson(TSCONFIG)],
    ['.gitignore', 'node_modules/\n'],
    ['lodger/library/package.json', toJson(pick(manifest, LIBRARY_FIELDS))],
    ...library.map(([path, content]): [string, Buffer] => [`lodger/library/dist/${path}`, content]),
  ];
}

function pick(source: Readonly<Record<string, unknown>>, names: readonly string[]): Record<string, unknown> {
  return Object.fromEntries(names.map((name) => [name, source[name]]));
}
