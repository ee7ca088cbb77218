import transliterate from '@sindresorhus/transliterate';
import type { Translator } from '../../i18n/shell/translator.ts';
import { withLatinDigits } from '../../i18n/typed/digits.ts';
import { toText } from '../../lib/values.ts';

/** What the library lacks of Greek, Serbian, Belarusian and Kazakh, and the stroke that stretches Arabic words. */
const customReplacements = 'ου=ou ού=ou ђ=dj ћ=c џ=dz ј=j ў=u ә=a ғ=gh қ=q ң=ng ө=o ұ=u ү=u һ=h \u0640='
  .split(' ')
  .map((pair) => pair.split('=') as [string, string]);

/** In lower case, with Latin letters and digits wherever there are any to stand in. */
function romanize(source: unknown): string {
  return (
    withLatinDigits(toText(source))
      .toLowerCase()
      .normalize('NFD')
      // First, since the library would spell ü as German does, in any language.
      .replace(/(\p{Script=Latin})\p{M}+/gu, '$1')
      .replace(/[\p{L}\p{M}]+/gu, (word) => transliterate(word, { customReplacements }).toLowerCase())
  );
}

function toSlug(source: unknown): string {
  return romanize(source)
    .replace(/\p{M}/gu, '')
    .replace(/[^a-z0-9]+/g, '-')
    .replace(/^-|-$/g, '');
}

/** The slug of `source`, with a problem if it lacks any of its letters, or holds nothing of it. */
export function slugEntry(source: unknown, { ui }: Translator): [slug: string, problem?: string] {
  const slug = toSlug(source);
  const text = romanize(source);
  const isWhole = !/(?!\p{ASCII})[\p{L}\p{N}]/u.test(text) && (slug !== '' || /^[\s\p{P}]*$/u.test(text));
  return isWhole ? [slug] : [slug, ui('form.check.slug')];
}
