import { existsSync } from 'node:fs';
import { hashOf } from '../../../i18n/hosts/moodle-id.ts';
import { own, toText } from '../../../lib/values.ts';
import { toJson } from '../../files/write.ts';
import { catalogueFile, readVersioned } from './files.ts';
import type { Settings } from './settings.ts';
import type { SourceMessage } from './source.ts';
import { readTree, sortedByKey, textsOf, withTexts } from './tree.ts';

interface Translation {
  text: string;
  isMachine: boolean;
  /** The source has changed since. */
  isStale: boolean;
}

/** One locale's catalogue, and what is known of each of its texts. */
export interface Translations {
  locale: string;
  file: string;
  keys: () => string[];
  get: (key: string) => Translation | undefined;
  set: (key: string, text: string, isMachine: boolean) => void;
  /** What to write. The marks come first, so that no machine's text is ever there without its own. */
  files: () => [path: string, text: string][];
}

/** A mark is `<hash of the source> <hash of the text>`, then `machine`. A text that has lost its hash was edited by a person. */
export function readTranslations(
  settings: Settings,
  locale: string,
  source: ReadonlyMap<string, SourceMessage>,
): Translations {
  const file = catalogueFile(settings, locale);
  const stateFile = file.replace(/json$/i, 'state.json');
  const tree = readTree(file);
  const texts = new Map(textsOf(tree));
  const stored = readVersioned(stateFile);
  const marks = new Map<string, string>();

  function set(key: string, text: string, isMachine: boolean): void {
    const written = source.get(key)?.source;
    texts.set(key, text);
    // A message that is its own key cannot go stale.
    const isWorthMarking = written !== undefined && (isMachine || !key.endsWith(written));
    if (isWorthMarking) marks.set(key, `${hashOf(written)} ${hashOf(text)}${isMachine ? ' machine' : ''}`);
    else marks.delete(key);
  }

  for (const [key, text] of texts) {
    const mark = toText(own(stored, key));
    if (mark.split(' ')[1] === hashOf(text)) marks.set(key, mark);
    else if (text) set(key, text, false);
  }

  return {
    locale,
    file,
    set,
    keys: () => [...texts.keys()],
    get(key) {
      const text = texts.get(key);
      const [sourceHash, , maker] = marks.get(key)?.split(' ') ?? [];
      const written = source.get(key)?.source;
      const isStale = sourceHash !== undefined && written !== undefined && sourceHash !== hashOf(written);
      return text ? { text, isMachine: maker === 'machine', isStale } : undefined;
    },
    files() {
      const state: [string, string][] =
        marks.size > 0 || existsSync(stateFile)
          ? [[stateFile, toJson({ version: 1, messages: sortedByKey(marks) })]]
          : [];
      return [...state, [file, toJson(withTexts(tree, texts))]];
    },
  };
}
