import { readFileSync } from 'node:fs';
import { basename, dirname, extname } from 'node:path';
import { toLocaleTag } from '../../../i18n/core/locale.ts';
import { decodeText } from '../../../lib/decode-text.ts';
import { lineAt } from '../fault.ts';
import type { GettextFile } from '../formats/entry.ts';
import { readJed } from '../formats/jed.ts';
import { readMo } from '../formats/mo.ts';
import { readLangStrings } from '../formats/php-strings.ts';
import { readPo } from '../formats/po.ts';
import { parseTree, textsOf } from '../project/tree.ts';

/** A text by its key. It is absent where the file computes it. */
export interface Keyed {
  key: string;
  text?: string;
  line?: number;
}

export type TranslatedFile = { locale?: string } & (
  | { kind: 'gettext'; content: GettextFile }
  | { kind: 'moodle' | 'keyed'; content: Keyed[] }
);

export function readTranslatedFile(file: string): TranslatedFile {
  const bytes = readFileSync(file);
  const type = extname(file).toLowerCase();
  const fromName = localeInName(basename(file, extname(file))) ?? asLocale(basename(dirname(file)));
  const ofGettext = (content: GettextFile): TranslatedFile => ({
    kind: 'gettext',
    content,
    locale: asLocale(content.headers.language ?? '') ?? fromName,
  });

  if (type === '.po' || type === '.pot') return ofGettext(readPo(bytes));
  if (type === '.mo') return ofGettext(readMo(bytes));
  if (type === '.php') {
    const php = decodeText(bytes);
    const content = readLangStrings(php).map(({ id, text, start }) => ({
      key: id,
      text: text?.replace(/\r\n?/g, '\n'),
      line: lineAt(php, start),
    }));
    return { kind: 'moodle', content, locale: asLocale(basename(dirname(file))) };
  }
  if (!/^\.(?:json|ya?ml)$/.test(type))
    throw new Error('Only .po, .mo, .php, .json and .yaml files can be imported.');

  const tree = parseTree(decodeText(bytes), type !== '.json');
  const jed = readJed(tree);
  if (jed) return ofGettext(jed);
  // Rails puts the locale round everything.
  const [[only, inner] = [], more] = Object.entries(tree);
  const isWrapped =
    !more &&
    typeof inner === 'object' &&
    inner !== null &&
    fromName !== undefined &&
    asLocale(only ?? '') === fromName;
  return {
    kind: 'keyed',
    locale: fromName,
    content: textsOf(isWrapped ? inner : tree).map(([key, text]) => ({ key, text })),
  };
}

/** `pt_BR`, `shop-pt_BR`, `shop-pt_BR-shop`, `messages.pt-BR`. */
function localeInName(name: string): string | undefined {
  const words = name.split(/[.-]/);
  const candidates = [
    name,
    name.split('.').at(-1) ?? '',
    ...words.filter((word) => word.includes('_')).toReversed(),
    ...words.slice(1).toReversed(),
  ];
  // Many a word, such as `new`, is the code of some language.
  return candidates.map(asLocale).find((tag) => tag && Intl.PluralRules.supportedLocalesOf(tag).length > 0);
}

/** Only for a language that exists, so that `app` and `src` are none. */
function asLocale(code: string): string | undefined {
  const tag = /^[a-z]{2,3}(?:_\w+|(?:-[a-z]{4})?(?:-(?:[a-z]{2}|\d{3}))?)$/i.test(code)
    ? toLocaleTag(code)
    : undefined;
  return tag &&
    new Intl.DisplayNames('en', { type: 'language', fallback: 'none' }).of(new Intl.Locale(tag).language)
    ? tag
    : undefined;
}
