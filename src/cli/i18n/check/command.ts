import { existsSync, readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { decodeText } from '../../../lib/decode-text.ts';
import type { Command } from '../../command.ts';
import { lineAt, quoted } from '../fault.ts';
import { flawsOf, type Flaw } from '../message/compare.ts';
import { CATALOGUES, chosenLocales, LOCALES } from '../options.ts';
import { readSettings } from '../project/settings.ts';
import { requireSource, type SourceMessage } from '../project/source.ts';
import { readTranslations, type Translations } from '../project/translations.ts';

interface Problem {
  kind: Flaw['kind'] | 'missing' | 'unused' | 'stale';
  locale: string;
  key: string;
  file: string;
  line?: number;
  message: string;
}

/** These do no harm to a page. */
const INCOMPLETE = new Set(['missing', 'unused', 'stale']);
const MOST_MISSING_SHOWN = 10;

export const checkCommand: Command = {
  summary: 'Report missing, stale and broken translations',
  usage: `lodger i18n check [--locale <tags>] [--json] [--allow-incomplete]

  --allow-incomplete  Missing, unused and stale entries leave the exit status at 0

The exit status is 1 if there is any problem.`,

  run(args) {
    const flag = { type: 'boolean' } as const;
    const { values } = parseArgs({
      args,
      options: { ...CATALOGUES, ...LOCALES, json: flag, 'allow-incomplete': flag },
    });
    const settings = readSettings('.', values);
    const source = requireSource(settings);
    const targets = chosenLocales(settings, values.locale).map((locale) =>
      readTranslations(settings, locale, source),
    );
    const ofSource = problemsOf(readTranslations(settings, settings.sourceLocale, source), source).filter(
      ({ kind }) => !INCOMPLETE.has(kind),
    );
    const problems = [...ofSource, ...targets.flatMap((target) => problemsOf(target, source))];
    const coverage = targets.map((target) => coverageOf(target, source, problems));

    if (values.json) console.log(JSON.stringify({ coverage, problems }, null, 2));
    else print(problems, coverage);
    return problems.some(({ kind }) => !values['allow-incomplete'] || !INCOMPLETE.has(kind)) ? 1 : 0;
  },
};

function problemsOf(
  { locale, file, get, keys }: Translations,
  source: ReadonlyMap<string, SourceMessage>,
): Problem[] {
  const text = existsSync(file) ? decodeText(readFileSync(file)) : '';
  function lineOf(key: string): number | undefined {
    const at = [`${JSON.stringify(key)}:`, JSON.stringify(get(key)?.text ?? key)]
      .map((part) => text.indexOf(part))
      .find((index) => index >= 0);
    return at === undefined ? undefined : lineAt(text, at);
  }
  const problem = (key: string, { kind, message }: Pick<Problem, 'kind' | 'message'>): Problem => ({
    kind,
    locale,
    key,
    file,
    line: lineOf(key),
    message,
  });

  const ofSource = [...source.values()].flatMap((message) => {
    const { key } = message;
    const found = get(key);
    if (!found)
      return message.source ? [problem(key, { kind: 'missing', message: 'It has no translation.' })] : [];
    if (found.isStale)
      return [problem(key, { kind: 'stale', message: 'Its source has changed since it was translated.' })];
    return flawsOf(found.text, message, locale).map((flaw) => problem(key, flaw));
  });
  return [
    ...ofSource,
    ...keys().flatMap((key) =>
      source.has(key) ? [] : problem(key, { kind: 'unused', message: 'The source does not have it.' }),
    ),
  ];
}

type Coverage = { locale: string } & Record<
  'percent' | 'translated' | 'machine' | 'missing' | 'stale' | 'faulty' | 'unused',
  number
>;

function coverageOf(
  { locale, get }: Translations,
  source: ReadonlyMap<string, SourceMessage>,
  problems: readonly Problem[],
): Coverage {
  const count = (fits: (kind: string) => boolean): number =>
    new Set(
      problems.flatMap((problem) => (problem.locale === locale && fits(problem.kind) ? problem.key : [])),
    ).size;
  const [missing = 0, stale = 0, unused = 0] = ['missing', 'stale', 'unused'].map((wanted) =>
    count((kind) => kind === wanted),
  );
  const faulty = count((kind) => !INCOMPLETE.has(kind));
  const translated = source.size - missing - stale - faulty;
  const machine = [...source.keys()].filter((key) => get(key)?.isMachine).length;
  return {
    locale,
    percent: Math.floor((translated / source.size) * 100),
    translated,
    machine,
    missing,
    stale,
    faulty,
    unused,
  };
}

function print(problems: readonly Problem[], coverage: readonly Coverage[]): void {
  const shown = new Map<string, number>();
  for (const { kind, locale, key, file, line, message } of problems) {
    const count = kind === 'missing' ? (shown.get(locale) ?? 0) + 1 : 0;
    if (count > 0) shown.set(locale, count);
    if (count <= MOST_MISSING_SHOWN)
      console.log(`${file}${line ? `:${line}` : ''}: ${kind}: ${quoted(key)}: ${message}`);
    else if (count === MOST_MISSING_SHOWN + 1)
      console.log(`${file}: more are missing; --json lists them all.`);
  }
  const [first] = coverage;
  const rows = first
    ? [Object.keys(first), ...coverage.map((row) => Object.values(row).map(String))]
    : [['There are no translations yet.']];
  for (const [name = '', ...cells] of rows)
    console.log(name.padEnd(8) + cells.map((cell) => cell.padStart(11)).join(''));
}
