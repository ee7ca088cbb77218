import { parseArgs } from 'node:util';
import { own } from '../../../lib/values.ts';
import { UsageError, type Command } from '../../command.ts';
import { CATALOGUES, chosenLocales, LOCALES } from '../options.ts';
import { readSettings } from '../project/settings.ts';
import { requireSource } from '../project/source.ts';
import { readTranslations } from '../project/translations.ts';
import { fillCatalogue } from './catalogue.ts';
import { translateDocument } from './documents.ts';
import type { Engine } from './engine.ts';
import { httpEngine } from './http.ts';
import { PSEUDO_STYLES, pseudoEngine } from './pseudo.ts';
import { shellEngine } from './shell.ts';

const text = { type: 'string' } as const;
const texts = { type: 'string', multiple: true } as const;
const OPTIONS = {
  ...CATALOGUES,
  ...LOCALES,
  pseudo: text,
  endpoint: text,
  model: text,
  command: text,
  'html-field': texts,
  'stop-field': texts,
  'stop-type': texts,
  retries: { type: 'string', default: '4' },
} as const;

export const translateCommand: Command = {
  summary: 'Fill missing and stale translations by machine',
  usage: `lodger i18n translate [documents] <engine> [--locale <tags>] [--retries <number>]

  --pseudo long|accented|rtl       A pseudo-locale, for testing layouts
  --endpoint <url> --model <name>  An OpenAI-compatible server. A key is read from LODGER_API_KEY
  --command <command>              A local program, which gets one sentence on its standard input

With JSON documents, it translates those and not the catalogues: lesson.json gives lesson.de.json.
  --html-field, --stop-field, --stop-type <name>  Fields that hold HTML, and fields and types to leave alone

A person's translation is never replaced. Run it again to go on after a stop.`,

  async run(args) {
    const { values, positionals } = parseArgs({ args, allowPositionals: true, options: OPTIONS });
    const engine = engineOf(values);
    if (!/^\d+$/.test(values.retries)) throw new UsageError('--retries takes a whole number.');
    const settings = readSettings('.', values);
    const pseudo = own(PSEUDO_STYLES, values.pseudo ?? '');
    // A pseudo-locale never fills a real language unasked, nor a real engine a pseudo-locale.
    const usual = pseudo
      ? [pseudo.locale]
      : chosenLocales(settings, undefined).filter((tag) => !/-X[A-Z]$/.test(tag));
    const locales = (values.locale ? chosenLocales(settings, values.locale) : usual).filter(
      (tag) => tag !== settings.sourceLocale,
    );
    if (locales.length === 0) throw new UsageError('Name a language other than the source’s with --locale.');

    const run = {
      engine,
      from: settings.sourceLocale,
      retries: Number(values.retries),
      ignoresLimits: pseudo !== undefined,
    };
    let failed = 0;
    if (positionals.length > 0) {
      const options = {
        htmlFields: values['html-field'],
        stopFields: values['stop-field'],
        stopTypes: values['stop-type'],
      };
      for (const file of positionals)
        for (const locale of locales) if (!(await translateDocument(file, locale, options, run))) failed++;
      return failed > 0 ? 1 : 0;
    }

    const source = requireSource(settings);
    for (const locale of locales)
      failed += await fillCatalogue(
        [...source.values()],
        () => readTranslations(settings, locale, source),
        run,
      );
    return failed > 0 ? 1 : 0;
  },
};

function engineOf({
  pseudo,
  endpoint,
  model,
  command,
}: Partial<Record<'pseudo' | 'endpoint' | 'model' | 'command', string>>): Engine {
  if ([pseudo, endpoint, command].filter(Boolean).length !== 1)
    throw new UsageError('Name one engine: --pseudo, --endpoint or --command.');
  if (command) return shellEngine(command);
  if (endpoint) {
    if (!model) throw new UsageError('Name the model with --model.');
    return httpEngine(endpoint, model, process.env.LODGER_API_KEY);
  }
  const style = own(PSEUDO_STYLES, pseudo ?? '');
  if (!style) throw new UsageError(`--pseudo takes ${Object.keys(PSEUDO_STYLES).join(', ')}.`);
  return pseudoEngine(style.change);
}
