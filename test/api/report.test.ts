// The files in api/ are the public API. After a change that is meant, `npm run api` writes them again.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { expect, test } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { STORAGE_KEYS } from '../../src/lib/storage-keys.ts';

const matches = (text, name) => expect(text).toMatchFileSnapshot(`../../api/${name}`);

test('exports and types', { timeout: 120_000 }, async () => {
  const folder = resolve('test-results/api');
  const entries = Object.entries(manifest.exports).filter(([, target]) => target.types);
  const lines = entries.map(([path, { types }]) => {
    const name = `lodger${path.slice(1).replaceAll('/', '_')}`;
    return `import * as ${name} from '../../${types.replace('.d.ts', '.js')}';\nexport { ${name} };`;
  });
  mkdirSync(folder, { recursive: true });
  writeFileSync(`${folder}/entries.d.ts`, lines.join('\n'));

  const compilerOptions = {
    strict: true,
    module: 'esnext',
    moduleResolution: 'bundler',
    target: 'es2023',
    skipLibCheck: true,
    types: [],
  };
  const configObject = {
    projectFolder: process.cwd(),
    mainEntryPointFilePath: `${folder}/entries.d.ts`,
    newlineKind: 'lf',
    compiler: { overrideTsconfig: { compilerOptions, files: [`${folder}/entries.d.ts`] } },
    apiReport: {
      enabled: true,
      reportFileName: 'types',
      reportFolder: folder,
      reportTempFolder: `${folder}/new`,
      includeForgottenExports: true,
    },
  };
  const config = ExtractorConfig.prepare({ configObject, packageJsonFullPath: resolve('package.json') });
  Extractor.invoke(config, { localBuild: true, messageCallback: (message) => (message.handled = true) });

  const report = /```ts\n(.*)```/s.exec(readFileSync(`${folder}/new/types.api.md`, 'utf8'))[1];
  await matches(
    `// ${Object.keys(manifest.exports).join(' ')}\n${report.replace(/^\s*\/\/.*\n/gm, '')}`,
    'types.txt',
  );
});

test('commands and flags', async () => {
  const helpOf = (words) => {
    const help = execFileSync(process.execPath, ['dist/cli.js', ...words, '--help'], { encoding: 'utf8' });
    const commands = help.includes('<command>\n\n')
      ? Array.from(help.matchAll(/^ {2}(\w+)/gm), ([, name]) => name)
      : [];
    return [help, ...commands.flatMap((name) => helpOf([...words, name]))];
  };
  await matches(helpOf([]).join('\n'), 'commands.txt');
});

test('storage keys', () => matches(`${JSON.stringify(STORAGE_KEYS, null, 2)}\n`, 'storage.txt'));

test.skipIf(spawnSync('php', ['-v']).error)('the PHP kit', () =>
  matches(execFileSync('php', ['test/api/php-api.php'], { encoding: 'utf8' }), 'php.txt'),
);
