import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { interleave, median, printSamples, printTarget } from '../support/report.ts';

const SIZES = [1000, 10_000];

const component = (
  number: number,
): string => `import { Derive, Plural, T, useTranslation, Var } from 'lodger';
import { subject } from './words.ts';
export function Page${number}({ name, count }: { name: string; count: number }) {
  const { t } = useTranslation();
  return (
    <p title={t('Page number ${number}')}>
      <T>
        <Var>{name}</Var> has <Plural n={count} one="# file" other="# files" /> in <Derive>{subject(count)}</Derive> ${number}.
      </T>
    </p>
  );
}
`;

function writeProject(root: string, size: number): void {
  mkdirSync(join(root, 'src'), { recursive: true });
  writeFileSync(join(root, 'src/words.ts'), `export const subject = (n: number) => (n ? 'box' : 'folder');`);
  for (let number = 1; number < size; number++)
    writeFileSync(join(root, `src/page-${number}.tsx`), component(number));
}

export async function run(): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'lodger-bench-'));
  const contestants = SIZES.map((size) => {
    const cwd = join(folder, String(size));
    writeProject(cwd, size);
    const measure = (): Record<string, number> => {
      rmSync(join(cwd, 'locales'), { recursive: true, force: true });
      const start = performance.now();
      execFileSync(process.execPath, [resolve('dist/cli.js'), 'i18n', 'extract'], { cwd });
      return { ms: performance.now() - start };
    };
    return [`${size} files`, measure] as const;
  });
  try {
    const samples = await interleave(3, Object.fromEntries(contestants));
    printSamples('lodger i18n extract', samples);
    const [few = NaN, many = NaN] = Object.values(samples).map(({ ms }) => median(ms));
    printTarget('ten times the files: times as long', many / few, { most: 10 });
  } finally {
    rmSync(folder, { recursive: true });
  }
}
