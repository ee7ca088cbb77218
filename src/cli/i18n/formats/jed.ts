import { asDictionary, isDictionary, toText, type Dictionary } from '../../../lib/values.ts';
import { toJson } from '../../files/write.ts';
import { joinContext, splitContext, type GettextEntry, type GettextFile } from './entry.ts';

/** Undefined for JSON that is no JED. */
export function readJed({ locale_data: domains }: Dictionary): GettextFile | undefined {
  const [messages] = isDictionary(domains) ? Object.values(domains) : [];
  if (!isDictionary(messages)) return undefined;
  const { '': head, ...rest } = messages;
  const settings = asDictionary(head);
  const headers = {
    language: toText(settings.lang ?? settings.language),
    'plural-forms': toText(settings['plural-forms'] ?? settings.plural_forms ?? settings['Plural-Forms']),
  };
  // Before version 1, JED kept the first place of each list for the plural.
  const entries = Object.entries(rest).map(([id, given]) => ({
    ...splitContext(id),
    forms: [given]
      .flat()
      .filter((form) => form !== null)
      .map(toText),
  }));
  return { headers, entries };
}

export function writeJed(language: string, pluralForms: string, entries: readonly GettextEntry[]): string {
  const translated = entries.filter(({ forms, isFuzzy }) => forms.every(Boolean) && !isFuzzy);
  const head = { domain: 'messages', lang: language, 'plural-forms': pluralForms };
  const messages = {
    '': head,
    ...Object.fromEntries(translated.map((entry) => [joinContext(entry), entry.forms])),
  };
  return toJson({ generator: 'Lodger', domain: 'messages', locale_data: { messages } });
}
