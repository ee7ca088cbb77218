import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parse } from 'postcss';
import { expect, test } from 'vitest';

const pages = [
  'README.md',
  ...readdirSync('docs').flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : [])),
];
const samples = pages.flatMap((page) =>
  Array.from(
    readFileSync(page, 'utf8').matchAll(/^```(\w*)\n(.*?)^```$/gms),
    ([, language, code], index) => ({ page, index, language, code }),
  ),
);
const passes = (command, args, input) => {
  const { status, stdout, stderr } = spawnSync(command, args, { input, encoding: 'utf8' });
  expect(status, stdout + stderr).toBe(0);
};

const CHECKS = {
  json: (code) => JSON.parse(code),
  css: (code) => parse(code),
  html: (code) => JSON.parse(/json[^>]*>(.*?)<\/script>/s.exec(code)[1]),
  js: (code) => passes(process.execPath, ['--check'], code),
  sh: (code) => passes('sh', ['-n'], code),
  php: (code) => passes('php', ['-l'], code.startsWith('<?php') ? code : `<?php ${code}`),
};
const isTypeScript = ({ language }) => /^tsx?$/.test(language);
const isOutput = ({ language }) => ['console', 'http'].includes(language);

test.for(samples.filter((sample) => !isTypeScript(sample) && !isOutput(sample)))(
  'sample $index of $page is $language',
  ({ language, code }, context) => {
    context.skip(language === 'php' && Boolean(spawnSync('php', ['-v']).error), 'PHP is not installed');
    expect(() => CHECKS[language](code)).not.toThrow();
  },
);

test('the TypeScript samples compile', { timeout: 120_000 }, () => {
  const folder = 'test-results/manual';
  rmSync(folder, { recursive: true, force: true });
  for (const { page, index, language, code } of samples.filter(isTypeScript)) {
    // A first line such as `// rates.ts` names a file that the page's other samples import.
    const file = join(
      folder,
      page,
      /^\/\/ ([\w-]+\.tsx?)\n/.exec(code)?.[1] ?? `sample-${index}.${language}`,
    );
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, code);
  }
  writeFileSync(`${folder}/catalogues.d.ts`, "declare module '*/locales/de.json';");
  writeFileSync(
    `${folder}/tsconfig.json`,
    JSON.stringify({ extends: '../../tsconfig.json', include: ['.', '../../src/**/*.d.ts'] }),
  );
  passes('node_modules/.bin/tsc', ['-p', folder]);
});

test.for(pages)('the links of %s lead somewhere', (page) => {
  const anchorsOf = (file) =>
    Array.from(readFileSync(file, 'utf8').matchAll(/^#+ (.*)/gm), ([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const links = Array.from(readFileSync(page, 'utf8').matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g));
  const broken = links.filter(([, path, anchor]) => {
    const file = path ? join(dirname(page), path) : page;
    return !existsSync(file) || (anchor && !anchorsOf(file).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});
