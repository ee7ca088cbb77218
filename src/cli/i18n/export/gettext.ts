import { toGettextKey } from '../../../i18n/hosts/gettext.ts';
import { messageOf } from '../../../lib/values.ts';
import { quoted } from '../fault.ts';
import { exportMark, joinContext, type GettextEntry } from '../formats/entry.ts';
import { toWordPressCode } from '../formats/host-codes.ts';
import { pluralFormsOf } from '../formats/plural-forms.ts';
import { toGettextForms } from '../message/forms.ts';
import type { SourceMessage } from '../project/source.ts';
import type { Translations } from '../project/translations.ts';

export const MACHINE_COMMENT = '# Machine-made';

/** Without `translations`, the entries of a template. */
export function gettextEntries(source: Iterable<SourceMessage>, translations?: Translations): GettextEntry[] {
  const { samples } = pluralFormsOf(translations?.locale ?? 'en');
  const taken = new Map<string, string>();

  return Array.from(source)
    .filter((message) => message.source !== '')
    .map(({ key, source: text, context: hint, maxChars, files = [] }) => {
      const { name, ...id } = toGettextKey(key, text);
      const other = taken.get(joinContext(id));
      if (other)
        throw new Error(
          `${quoted(key)} and ${quoted(other)} are one message to gettext. Give one of them a context.`,
        );
      taken.set(joinContext(id), key);

      const found = translations?.get(key);
      const forms = ((): string[] => {
        if (!found || !translations) return name ? samples.map(() => '') : [''];
        try {
          return name ? toGettextForms(found.text, name, translations.locale, samples) : [found.text];
        } catch (error) {
          throw new Error(`${translations.file}: ${quoted(key)}: ${messageOf(error)}.`, { cause: error });
        }
      })();
      const comments = [
        found?.isMachine && MACHINE_COMMENT,
        hint && hint !== id.context && `#. translators: ${hint}`,
        maxChars && `#. translators: At most ${maxChars} characters.`,
        /[{<]/.test(text) && '#. translators: Keep every {variable} and <tag>.',
        found && exportMark({ forms }),
        ...files.map((file) => `#: ${file}`),
      ]
        .filter((comment) => typeof comment === 'string')
        .filter(Boolean);
      // gettext refuses a translation whose line breaks at either end differ from the source's.
      const edges = (form: string): string => `${form.startsWith('\n')}${form.endsWith('\n')}`;
      return {
        ...id,
        forms,
        comments,
        isFuzzy: found && (found.isStale || forms.some((form) => edges(form) !== edges(id.singular))),
      };
    });
}

/** With no dates, so that the same messages give the same file. */
export function gettextHeaders(domain: string, locale?: string): Record<string, string> {
  return {
    'Project-Id-Version': domain,
    'PO-Revision-Date': '',
    'Last-Translator': '',
    'Language-Team': '',
    Language: locale ? toWordPressCode(locale) : '',
    'MIME-Version': '1.0',
    'Content-Type': 'text/plain; charset=UTF-8',
    'Content-Transfer-Encoding': '8bit',
    'Plural-Forms': locale ? pluralFormsOf(locale).header : 'nplurals=INTEGER; plural=EXPRESSION;',
    'X-Domain': domain,
  };
}
