import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const { devDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
const TOOLS = ['react', 'react-dom', '@inertiajs/react', '@types/react', 'typescript', 'vite'];

const WIDGET = `
  registerBlock('widget', function Widget({ block }: BlockProps<{ label: string }>) {
    return <p className="rounded-lg border p-4">{block.data.label}</p>;
  });`;

const FILES = {
  'sealed.tsx': `
    import { createApp, registerBlock, type BlockProps, type PageContract } from 'lodger';
    ${WIDGET}
    // @ts-expect-error -- fails to compile should the types ever decay to any
    export const wrong: PageContract = { shell: false };
    void createApp();`,
  'own.tsx': `
    import { createInertiaApp } from '@inertiajs/react';
    import * as lodger from 'lodger';
    import { registerBlock, type BlockProps } from 'lodger';
    import 'lodger/style.css';
    import type { ReactNode } from 'react';
    lodger.registerDefaults();
    ${WIDGET}
    function Providers({ children }: { children: ReactNode }) {
      return (
        <lodger.I18nProvider><lodger.AuthProvider><lodger.ScopeProvider><lodger.FlashProvider><lodger.ProgressProvider>
          {children}
        </lodger.ProgressProvider></lodger.FlashProvider></lodger.ScopeProvider></lodger.AuthProvider></lodger.I18nProvider>
      );
    }
    void createInertiaApp({ resolve: () => lodger.ContractPage, layout: () => Providers, progress: false });`,
  'tsconfig.json': JSON.stringify({
    compilerOptions: {
      strict: true,
      noEmit: true,
      skipLibCheck: true,
      jsx: 'react-jsx',
      module: 'preserve',
      types: ['vite/client'],
    },
  }),
  'vite.config.js': `
    const name = process.env.APP;
    export default {
      base: './',
      build: { outDir: name, assetsDir: '', rolldownOptions: { input: name + '.tsx', output: { entryFileNames: 'app.js', assetFileNames: 'app[extname]' } } },
    };`,
};

export function run(cwd, command, args, env) {
  // npm's own variables would point a nested npm back at this checkout.
  const outside = Object.entries(process.env).filter(
    ([name]) => !/^npm_(?:package|lifecycle|config_local_prefix)/.test(name),
  );
  try {
    return execFileSync(command, args, {
      cwd,
      encoding: 'utf8',
      stdio: 'pipe',
      env: { ...Object.fromEntries(outside), ...env },
    });
  } catch (error) {
    throw new Error(`${command} ${args.join(' ')} failed:\n${error.stdout}${error.stderr}`, { cause: error });
  }
}

/** A new app outside the checkout, with Lodger installed from the source that `source(folder)` names. */
export function createConsumer(source) {
  const folder = mkdtempSync(join(tmpdir(), 'lodger-consumer-'));
  const dependencies = Object.fromEntries(TOOLS.map((name) => [name, devDependencies[name]]));
  writeFileSync(
    join(folder, 'package.json'),
    JSON.stringify({ private: true, type: 'module', dependencies }),
  );
  for (const [name, text] of Object.entries(FILES)) writeFileSync(join(folder, name), text);
  run(folder, 'npm', ['install', '--no-audit', '--no-fund', '--prefer-offline', source(folder)]);
  return folder;
}

export function build(folder, name) {
  run(folder, 'npx', ['vite', 'build'], { APP: name });
  writeFileSync(join(folder, name, 'manifest.json'), '{"entry":"app.js"}');
  return join(folder, name);
}
