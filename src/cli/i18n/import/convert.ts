import { escapeText, parseMessage } from '../../../i18n/core/parse.ts';
import { COUNTS, fromGettextForms, toGettextKey } from '../../../i18n/hosts/gettext.ts';
import { MOODLE_ID, toMoodleId } from '../../../i18n/hosts/moodle-id.ts';
import { isAsExported, joinContext, type GettextFile } from '../formats/entry.ts';
import { pluralFormsOf, readPluralForms } from '../formats/plural-forms.ts';
import { toGettextForms } from '../message/forms.ts';
import type { SourceMessage } from '../project/source.ts';
import type { Translations } from '../project/translations.ts';
import type { Keyed, TranslatedFile } from './read-file.ts';

/** A translation as ICU, or why it cannot be one. */
export interface Converted extends Keyed {
  fault?: string;
}

const HOST_PLACEHOLDER = /\{\$a(?:->(\w+))?\}|%(?:(\d+)\$)?(?:\.\d)?[sdf]|%%/g;

export function convert(
  file: TranslatedFile,
  source: ReadonlyMap<string, SourceMessage>,
  translations: Translations,
): Converted[] {
  if (file.kind === 'gettext') return ofGettext(file.content, source, translations);
  if (file.kind === 'keyed') return file.content;
  const keys = new Map(Array.from(source.keys(), (key) => [toMoodleId(key), key]));
  return file.content.flatMap(({ key: id, text, line }): Converted[] => {
    const key = keys.get(id) ?? id;
    if (text === undefined)
      return [{ key, line, fault: 'It is computed, and the file is never run. Write it as one literal.' }];
    // The id of a message that has left the source says nothing any more.
    if (MOODLE_ID.test(id) && key === id) return [];
    return [{ key, line, text: key === id ? fromHostString(text) : text }];
  });
}

function ofGettext(
  { headers, entries }: GettextFile,
  source: ReadonlyMap<string, SourceMessage>,
  translations: Translations,
): Converted[] {
  const { locale } = translations;
  const usual = pluralFormsOf(locale);
  const header = headers['plural-forms'];
  // Read only if it is needed, since a file without plurals often keeps its template's stand-in.
  let formOf: ((count: number) => number) | undefined;
  const known = new Map(
    Array.from(source.values(), ({ key, source: text }) => [
      joinContext(toGettextKey(key, text)),
      { key, name: toGettextKey(key, text).name },
    ]),
  );

  return (
    entries
      .filter(({ isFuzzy, forms }) => !isFuzzy && forms.some(Boolean))
      // What the translator left alone must not undo a later edit of the catalogue.
      .filter(
        (entry) =>
          !isAsExported(entry) ||
          translations.get(known.get(joinContext(entry))?.key ?? '')?.isStale !== false,
      )
      .map((entry): Converted => {
        const ours = known.get(joinContext(entry));
        const {
          key = joinContext(entry),
          name = entry.plural !== undefined || entry.forms.length > 1 ? '0' : undefined,
        } = ours ?? {};
        const forms =
          ours || [entry.singular, ...entry.forms].every(isIcu)
            ? entry.forms
            : entry.forms.map(fromHostString);
        const { line } = entry;
        if (!name) return { key, line, text: forms[0] };

        const pick = (formOf ??= readPluralForms(header || usual.header));
        const lacking = COUNTS.find((count) => !forms[pick(count)]);
        if (lacking !== undefined)
          return { key, line, fault: `Its plural form ${pick(lacking)}, as for ${lacking}, is empty.` };
        const text = fromGettextForms(name, locale, (count) => forms[pick(count)] ?? '');
        // gettext has no forms for fractions, so a catalogue that says the same in all the others is the better copy.
        const present = translations.get(key)?.text;
        const formsIn = (message: string): string =>
          isIcu(message) ? toGettextForms(message, name, locale, usual.samples).join('\0') : message;
        return {
          key,
          line,
          text: present && formsIn(present) === formsIn(text) && !/=\d+ \{/.test(text) ? present : text,
        };
      })
  );
}

function isIcu(text: string): boolean {
  try {
    parseMessage(text);
    return !/%(?:\d+\$)?[sd]/.test(text);
  } catch {
    return false;
  }
}

/** `%s` and `%1$s` become `{0}`, `{$a}` becomes `{a}`, and all else is text. */
function fromHostString(text: string): string {
  let [message, plain, at, next] = ['', '', 0, 0];
  for (const { 0: written, 1: name, 2: place, index } of text.matchAll(HOST_PLACEHOLDER)) {
    plain += text.slice(at, index) + (written === '%%' ? '%' : '');
    at = index + written.length;
    if (written === '%%') continue;
    message += `${escapeText(plain)}{${written.startsWith('{') ? (name ?? 'a') : place ? Number(place) - 1 : next++}}`;
    plain = '';
  }
  return message + escapeText(plain + text.slice(at));
}
