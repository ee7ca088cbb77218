import { writeFiles } from '../../files/write.ts';
import { quoted } from '../fault.ts';
import { flawsOf } from '../message/compare.ts';
import { printMessage } from '../message/print.ts';
import type { SourceMessage } from '../project/source.ts';
import type { Translations } from '../project/translations.ts';
import type { Engine } from './engine.ts';
import { translateMessage } from './message.ts';
import { BadAnswer } from './protect.ts';
import { withRetries } from './retry.ts';

export interface Run {
  engine: Engine;
  from: string;
  retries: number;
  /** A pseudo-locale is meant to be too long. */
  ignoresLimits: boolean;
}

/** Fills what is missing, and what a machine made from an older source. Gives the number that it had to leave out. */
export async function fillCatalogue(
  source: readonly SourceMessage[],
  read: () => Translations,
  run: Run,
): Promise<number> {
  const first = read();
  const { locale, file } = first;
  const isWanted = (translations: Translations, key: string): boolean => {
    const found = translations.get(key);
    return !found || (found.isStale && found.isMachine);
  };
  const wanted = source.filter(({ key, source: text }) => text !== '' && isWanted(first, key));
  const theirs = source.filter(({ key }) => first.get(key)?.isStale && !isWanted(first, key));
  for (const { key } of theirs)
    console.error(`${file}: ${quoted(key)} is stale, but a person translated it, so it stays.`);

  const made = new Map<string, string>();
  let [failed, savedAt] = [0, 0];
  // From the file as it is now, since someone may be working in it during a long run.
  function save(): void {
    const latest = read();
    for (const [key, text] of made) if (isWanted(latest, key)) latest.set(key, text, true);
    writeFiles(latest.files());
    made.clear();
    savedAt = Date.now();
  }
  const stop = (): never => {
    save();
    return process.exit(130);
  };

  process.once('SIGINT', stop);
  try {
    for (const [index, message] of wanted.entries()) {
      try {
        made.set(message.key, await translateOne(message, locale, run));
      } catch (error) {
        if (!(error instanceof BadAnswer || error instanceof SyntaxError)) throw error;
        console.error(`${file}: ${quoted(message.key)} was left out. ${error.message}`);
        failed++;
      }
      if (Date.now() - savedAt < 1000) continue;
      save();
      console.error(`${locale}: ${index + 1} of ${wanted.length}`);
    }
  } finally {
    process.off('SIGINT', stop);
    if (made.size > 0) save();
  }
  console.log(`${file}: ${wanted.length - failed} translated${failed > 0 ? `, ${failed} left out` : ''}.`);
  return failed;
}

function translateOne(
  message: Omit<SourceMessage, 'key'>,
  to: string,
  { engine, from, retries, ignoresLimits }: Run,
): Promise<string> {
  const { source, sourceCode } = message;
  const maxChars = ignoresLimits ? undefined : message.maxChars;
  return translateMessage(source, to, (text, hints, restore) =>
    withRetries(retries, async () => {
      const context = [message.context, ...hints].filter(Boolean).join('. ') || undefined;
      const nodes = restore(await engine({ text, from, to, context, maxChars, sourceCode }));
      const overrun = flawsOf(printMessage(nodes), { source, maxChars }, to).find(
        ({ kind }) => kind === 'too-long',
      );
      if (overrun) throw new BadAnswer(overrun.message);
      return nodes;
    }),
  );
}
