import { join } from 'node:path';
import { isDictionary, own, toNumber, toText, type Dictionary } from '../../../lib/values.ts';
import { toJson } from '../../files/write.ts';
import { catalogueFile, readVersioned } from './files.ts';
import type { Settings } from './settings.ts';
import { readTree, sortedByKey, textsOf, withTexts } from './tree.ts';

/** What translators are told of a message. */
export interface Hints {
  context?: string;
  maxChars?: number;
  sourceCode?: string;
  /** Where it is used. */
  files?: string[];
}

export interface SourceMessage extends Hints {
  key: string;
  source: string;
}

const notesFile = ({ catalogues, sourceLocale }: Settings): string =>
  join(catalogues, `${sourceLocale}.notes.json`);

/** The source catalogue, with the hints from the code and, over those, from its companion file. */
export function readSource(settings: Settings): Map<string, SourceMessage> {
  const file = catalogueFile(settings, settings.sourceLocale);
  const notes = readVersioned(notesFile(settings));
  const companions = ['json', 'yaml', 'yml'].map((type) =>
    readTree(file.replace(/json$/, `metadata.${type}`)),
  );
  const messages = textsOf(readTree(file)).map(([key, source]): [string, SourceMessage] => {
    const given: Dictionary = Object.assign(
      {},
      own(notes, key),
      ...companions.map((tree) => hintsAt(tree, key)),
    ) as Dictionary;
    const hints = {
      context: toText(given.context) || undefined,
      maxChars: toNumber(given.maxChars),
      sourceCode: toText(given.sourceCode) || undefined,
      files: Array.isArray(given.files) ? given.files.map(toText) : undefined,
    };
    return [key, { key, source, ...hints }];
  });
  return new Map(messages);
}

export function requireSource(settings: Settings): Map<string, SourceMessage> {
  const source = readSource(settings);
  if (source.size > 0) return source;
  throw new Error(
    `${catalogueFile(settings, settings.sourceLocale)} holds no messages. Run \`lodger i18n extract\` first.`,
  );
}

function hintsAt(tree: Dictionary, key: string): Dictionary | undefined {
  const direct = own(tree, key);
  if (isDictionary(direct)) return direct;
  const branch = Object.keys(tree).find((name) => key.startsWith(`${name}.`) && isDictionary(tree[name]));
  return branch === undefined ? undefined : hintsAt(tree[branch] as Dictionary, key.slice(branch.length + 1));
}

/** The texts that were written into the source catalogue by hand: those that no extraction has put there. */
export function handWritten(settings: Settings): Map<string, string> {
  const notes = readVersioned(notesFile(settings));
  return new Map(
    textsOf(readTree(catalogueFile(settings, settings.sourceLocale))).filter(
      ([key]) => !Object.hasOwn(notes, key),
    ),
  );
}

export function sourceFiles(settings: Settings, extracted: readonly SourceMessage[]): [string, string][] {
  const file = catalogueFile(settings, settings.sourceLocale);
  const texts = new Map([
    ...handWritten(settings),
    ...extracted.map(({ key, source }) => [key, source] as const),
  ]);
  const messages = sortedByKey(extracted.map(({ key, source: _source, ...hints }) => [key, hints] as const));
  return [
    [notesFile(settings), toJson({ version: 1, messages })],
    [file, toJson(withTexts(readTree(file), texts))],
  ];
}
