import { parseArgs } from 'node:util';
import { UsageError, type Command } from '../../command.ts';
import { writeFiles } from '../../files/write.ts';
import { inFile, quoted } from '../fault.ts';
import { flawsOf } from '../message/compare.ts';
import { CATALOGUES } from '../options.ts';
import { projectLocale } from '../project/files.ts';
import { readSettings, tagOf } from '../project/settings.ts';
import { readSource } from '../project/source.ts';
import { readTranslations, type Translations } from '../project/translations.ts';
import { convert } from './convert.ts';
import { readTranslatedFile } from './read-file.ts';

/** Such a text would show wrongly in every case. `check` reports the lesser flaws. */
const UNUSABLE = ['broken', 'variables', 'tags'];

export const importCommand: Command = {
  summary: 'Read translated PO, MO, JED, Moodle, JSON and YAML files',
  usage: `lodger i18n import <files> [--locale <tag>] [--machine]

  --locale   The language, where a file's header, name or folder does not say
  --machine  Mark the translations as machine-made

If a file cannot be read, nothing is written. A broken translation is named and left out, and the exit status is 1.`,

  run(args) {
    const options = {
      ...CATALOGUES,
      locale: { type: 'string' },
      machine: { type: 'boolean', default: false },
    } as const;
    const { values, positionals } = parseArgs({ args, allowPositionals: true, options });
    if (positionals.length === 0) throw new UsageError('Name at least one file.');
    const settings = readSettings('.', values);
    const source = readSource(settings);
    const byLocale = new Map<string, Translations>();
    const faults: string[] = [];

    const reports = positionals.map((file) =>
      inFile(file, () => {
        const read = readTranslatedFile(file);
        const tag = values.locale ? tagOf(values.locale) : read.locale;
        if (!tag) throw new Error('Its language is not stated. Name it with --locale.');
        const stated = read.kind === 'gettext' && read.content.headers.language && read.locale;
        if (stated && stated.split('-')[0] !== tag.split('-')[0])
          throw new Error(`Its header says that it is in ${stated}, not ${tag}. Mend one of the two.`);
        const locale = projectLocale(settings, tag);
        if (locale === settings.sourceLocale)
          throw new Error(
            `It is in the source language, ${locale}. If it is not, name its own with --locale.`,
          );
        const translations = byLocale.get(locale) ?? readTranslations(settings, locale, source);
        byLocale.set(locale, translations);

        const taken = convert(read, source, translations).filter(({ key, text, line, fault }) => {
          const cause =
            fault ??
            (text &&
              flawsOf(text, source.get(key) ?? { source: text }, locale).find(({ kind }) =>
                UNUSABLE.includes(kind),
              )?.message);
          if (cause) faults.push(`${file}${line ? `:${line}` : ''}: ${quoted(key)} was left out. ${cause}`);
          return text && !cause;
        });
        for (const { key, text = '' } of taken) {
          const present = translations.get(key);
          if (present && !present.isMachine && present.text !== text)
            console.log(
              `${translations.file}: ${quoted(key)} was ${JSON.stringify(present.text)}, and is replaced.`,
            );
          // A text that comes back unchanged is still its maker's.
          translations.set(key, text, values.machine || (present?.text === text && present.isMachine));
        }
        const strangers = taken.filter(({ key }) => !source.has(key)).length;
        return `${file}: ${taken.length} into ${translations.file}${strangers > 0 ? `, of which ${strangers} are not in the source` : ''}.`;
      }),
    );
    writeFiles([...byLocale.values()].flatMap(({ files }) => files()));
    for (const line of faults) console.error(line);
    for (const line of reports) console.log(line);
    return faults.length > 0 ? 1 : 0;
  },
};
