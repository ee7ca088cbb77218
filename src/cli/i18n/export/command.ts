import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, extname, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { toMoodleId } from '../../../i18n/hosts/moodle-id.ts';
import { decodeText } from '../../../lib/decode-text.ts';
import { own } from '../../../lib/values.ts';
import { UsageError, type Command } from '../../command.ts';
import { toJson, writeFiles } from '../../files/write.ts';
import { inFile, quoted } from '../fault.ts';
import { toMoodleCode, toWordPressCode } from '../formats/host-codes.ts';
import { writeJed } from '../formats/jed.ts';
import { withLangStrings } from '../formats/moodle.ts';
import { pluralFormsOf } from '../formats/plural-forms.ts';
import { CATALOGUES, chosenLocales, LOCALES } from '../options.ts';
import { readSettings } from '../project/settings.ts';
import { requireSource, type SourceMessage } from '../project/source.ts';
import { readTranslations, type Translations } from '../project/translations.ts';
import { readTree, sortedByKey } from '../project/tree.ts';
import { gettextEntries, gettextHeaders } from './gettext.ts';
import { mergePo } from './merge-po.ts';

interface Job {
  source: SourceMessage[];
  translations: Translations;
  domain: string;
  file: string;
  isForced: boolean;
}

interface Format {
  /** Which locales get a file when none is named. */
  covers: 'source' | 'targets' | 'all';
  /** Within the folder, as the host looks for it. */
  name: (domain: string, locale: string) => string;
  write: (job: Job) => string;
}

const FORMATS: Readonly<Record<string, Format>> = {
  pot: {
    covers: 'source',
    name: (domain) => `${domain}.pot`,
    write: ({ domain, source, file, isForced }) =>
      mergePo(file, gettextHeaders(domain), gettextEntries(source), isForced),
  },
  po: {
    covers: 'targets',
    name: (domain, locale) => `${domain}-${toWordPressCode(locale)}.po`,
    write: ({ domain, source, translations, file, isForced }) =>
      mergePo(
        file,
        gettextHeaders(domain, translations.locale),
        gettextEntries(source, translations),
        isForced,
      ),
  },
  jed: {
    covers: 'targets',
    name: (domain, locale) => `${domain}-${toWordPressCode(locale)}-${domain}.json`,
    write: ({ source, translations }) =>
      writeJed(
        toWordPressCode(translations.locale),
        pluralFormsOf(translations.locale).header,
        gettextEntries(source, translations),
      ),
  },
  moodle: {
    covers: 'all',
    name(domain, locale) {
      if (!/^[a-z]+_[a-z][a-z\d_]*$/.test(domain))
        throw new UsageError(
          `"${domain}" is no Moodle component. Name one with --domain, such as local_shop.`,
        );
      return join(toMoodleCode(locale), `${domain}.php`);
    },
    write: writeMoodle,
  },
  json: {
    covers: 'all',
    name: (_, locale) => `${locale}.json`,
    write: (job) => toJson(sortedByKey(textsOf(job))),
  },
};

export const exportCommand: Command = {
  summary: 'Write the catalogues for WordPress, Moodle or a translator',
  usage: `lodger i18n export --format pot|po|jed|moodle|json --out <path> [--locale <tags>] [--domain <name>] [--force]

  --out     A folder, in which each file gets the name that its host looks for; or one file, for one locale
  --domain  The text domain or Moodle component. The default is the package's name
  --force   Replace translations that were changed in the file and not imported`,

  run(args) {
    const text = { type: 'string' } as const;
    const { values } = parseArgs({
      args,
      options: {
        ...CATALOGUES,
        ...LOCALES,
        format: text,
        out: text,
        domain: text,
        force: { type: 'boolean' },
      },
    });
    const format = own(FORMATS, values.format ?? '');
    if (!format) throw new UsageError(`--format takes ${Object.keys(FORMATS).join(', ')}.`);
    const { out } = values;
    if (!out) throw new UsageError('Name a file or a folder with --out.');

    const settings = readSettings('.', values);
    const { domain, sourceLocale } = settings;
    const source = requireSource(settings);
    const targets = format.covers === 'source' ? [] : chosenLocales(settings, values.locale);
    const locales =
      format.covers === 'source' || (format.covers === 'all' && !values.locale)
        ? [sourceLocale, ...targets]
        : targets;
    const isOneFile = /^\.(?:pot?|json|php)$/i.test(extname(out));
    if (locales.length === 0 || (isOneFile && locales.length > 1))
      throw new UsageError(`Name ${isOneFile ? 'one' : 'a'} language with --locale.`);

    const files = locales.map((locale): [string, string] => {
      const file = isOneFile ? out : join(out, format.name(domain, locale));
      if (!values.force && !isReplaceable(file, settings.catalogues, source))
        throw new Error(
          `${file} is not an earlier export. Choose another path, or add --force to replace it.`,
        );
      const translations = readTranslations(settings, locale, source);
      return [
        file,
        format.write({
          source: [...source.values()],
          translations,
          domain,
          file,
          isForced: values.force === true,
        }),
      ];
    });
    writeFiles(files);
    for (const [file] of files) console.log(`Wrote ${file}.`);
    return 0;
  },
};

/** PO and lang files are merged, and so guard themselves. A JSON file is written whole. */
function isReplaceable(file: string, catalogues: string, source: ReadonlyMap<string, unknown>): boolean {
  if (!existsSync(file) || !/\.json$/i.test(file)) return true;
  if (resolve(dirname(file)) === resolve(catalogues)) return false;
  const entries = Object.entries(readTree(file));
  const isCatalogue =
    entries.every(([, text]) => typeof text === 'string') && entries.some(([key]) => source.has(key));
  return isCatalogue || entries.length === 0 || entries.some(([key]) => key === 'locale_data');
}

/** A stale translation is left out, as gettext leaves out a fuzzy one. */
function textsOf({ source, translations }: Job): [string, string][] {
  return source.flatMap(({ key }): [string, string][] => {
    const found = translations.get(key);
    return found && !found.isStale ? [[key, found.text]] : [];
  });
}

function writeMoodle(job: Job): string {
  const { file, isForced } = job;
  const keys = new Map<string, string>();
  for (const { key } of job.source) {
    const other = keys.get(toMoodleId(key));
    if (other)
      throw new Error(
        `${quoted(key)} and ${quoted(other)} would share one Moodle id. Give one of them a context.`,
      );
    keys.set(toMoodleId(key), key);
  }
  const strings = new Map(textsOf(job).map(([key, text]) => [toMoodleId(key), text]));
  return inFile(file, () =>
    withLangStrings(
      existsSync(file) ? decodeText(readFileSync(file)) : undefined,
      basename(file, '.php'),
      strings,
      isForced,
    ),
  );
}
