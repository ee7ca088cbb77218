import { readdirSync, statSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { parseMessage } from '../../../i18n/core/parse.ts';
import { messageOf } from '../../../lib/values.ts';
import { lineAt, quoted } from '../fault.ts';
import { targetLocales } from '../project/files.ts';
import type { Settings } from '../project/settings.ts';
import { handWritten, readSource, sourceFiles, type SourceMessage } from '../project/source.ts';
import { readTranslations } from '../project/translations.ts';
import { findMessages, type Use } from './find.ts';
import { createParser, SOURCE_FILE } from './module.ts';

const MOST_CODE = 300;
/** `orders.title` or `page_title`: a key of the host's or of a dictionary, and no text to translate. */
const LOOKS_LIKE_KEY = /^[a-z][a-zA-Z\d-]*(?:[._:/][\w-]+)+$/;

interface Found extends SourceMessage, Pick<Use, 'mayBeKey'> {
  /** `file:line` */
  place: string;
}

/** What an extraction would write. Throws every fault at once, each with its file and line. */
export function extract(
  settings: Settings,
  paths: readonly string[] = settings.sources,
): { count: number; namespaces: Set<string>; files: [string, string][] } {
  const parse = createParser();
  const faults: string[] = [];
  const namespaces = new Set<string>();
  const found = [...new Set(paths.flatMap(sourceFilesAt))].flatMap((file) => {
    try {
      const { uses, errors, foreign } = findMessages(parse(file), settings.domain);
      for (const namespace of foreign) namespaces.add(namespace);
      faults.push(...errors.map(messageOf));
      return uses.map((use) => describe(use, settings.root));
    } catch (error) {
      faults.push(messageOf(error));
      return [];
    }
  });

  const messages = merge(found, handWritten(settings), faults);
  if (faults.length > 0) throw new Error([...new Set(faults), 'Nothing was written.'].join('\n'));
  return {
    count: messages.length,
    namespaces,
    files: [...marksBefore(settings, messages), ...sourceFiles(settings, messages)],
  };
}

function sourceFilesAt(path: string): string[] {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) throw new Error(`${path}: There is no such file or folder.`);
  if (!stats.isDirectory()) return [path];
  return readdirSync(path, { withFileTypes: true })
    .filter(
      (entry) =>
        !entry.name.startsWith('.') &&
        entry.name !== 'node_modules' &&
        (entry.isDirectory() || SOURCE_FILE.test(entry.name)),
    )
    .map(({ name }) => join(path, name))
    .sort()
    .flatMap(sourceFilesAt);
}

/** Without line numbers, which would change the catalogue at every edit of the code. */
function describe({ site: { node, module }, isInDictionary, ...use }: Use, root: string): Found {
  const { file, text } = module;
  const end = text.indexOf('\n', node.end);
  const lines = text.slice(text.lastIndexOf('\n', node.start) + 1, end < 0 ? undefined : end);
  const sourceCode = isInDictionary ? undefined : lines.replace(/\s+/g, ' ').trim().slice(0, MOST_CODE);
  return {
    ...use,
    sourceCode,
    files: [relative(root, file).replaceAll(sep, '/')],
    place: `${file}:${lineAt(text, node.start)}`,
  };
}

function merge(
  found: readonly Found[],
  dictionary: ReadonlyMap<string, string>,
  faults: string[],
): SourceMessage[] {
  const named = new Set(found.flatMap(({ key, source }) => (key === source ? [] : key)));
  const messages = new Map<string, Found>();
  // In one order whatever the order of the paths.
  for (const use of found.toSorted((a, b) => a.place.localeCompare(b.place, 'en', { numeric: true }))) {
    const { key, source, place, mayBeKey } = use;
    if (mayBeKey && (dictionary.has(key) || named.has(key) || LOOKS_LIKE_KEY.test(key))) continue;
    const first = messages.get(key);
    if (first && first.source !== source)
      faults.push(
        `${place}: The id ${quoted(key)} has another text at ${first.place}. Give each its own id.`,
      );
    if ((dictionary.get(key) ?? source) !== source)
      faults.push(
        `${place}: The id ${quoted(key)} has another text in the source catalogue. Remove it there.`,
      );
    try {
      parseMessage(source);
    } catch (error) {
      faults.push(
        `${place}: ${messageOf(error)} of ${quoted(source)}. Write a literal brace or tag in apostrophes: '{'.`,
      );
    }
    const limits = [first?.maxChars, use.maxChars].filter((limit) => limit !== undefined);
    const files = [...new Set([...(first?.files ?? []), ...(use.files ?? [])])];
    messages.set(key, {
      ...(first ?? use),
      files,
      maxChars: limits.length > 0 ? Math.min(...limits) : undefined,
    });
  }
  return Array.from(messages.values(), ({ key, source, context, maxChars, sourceCode, files }) => ({
    key,
    source,
    context,
    maxChars,
    sourceCode,
    files,
  }));
}

/** Before a source text changes, its translations are marked as belonging to the old one. */
function marksBefore(settings: Settings, messages: readonly SourceMessage[]): [string, string][] {
  const before = readSource(settings);
  if (messages.every(({ key, source }) => (before.get(key)?.source ?? source) === source)) return [];
  return targetLocales(settings).flatMap((locale) =>
    readTranslations(settings, locale, before).files().slice(0, -1),
  );
}
