import type { Engine } from './engine.ts';

const PLAIN = 'aceinosuyzACEINOSUYZ';
const ACCENTED = 'áçéíñóšúýžÁÇÉÍÑÓŠÚÝŽ';

/** Each shows one kind of fault: text that is cut off, not translated, or laid out the wrong way round. */
export const PSEUDO_STYLES: Readonly<Record<string, { locale: string; change: (words: string) => string }>> =
  {
    long: {
      locale: 'en-XL',
      change: (words) => words.replace(/[aeiou]/gi, (vowel) => vowel + vowel.toLowerCase()),
    },
    accented: {
      locale: 'en-XA',
      change: (words) => words.replace(/[a-z]/gi, (letter) => ACCENTED[PLAIN.indexOf(letter)] ?? letter),
    },
    rtl: { locale: 'ar-XB', change: (words) => words.replace(/\p{L}+/gu, '\u200F\u202E$&\u202C\u200F') },
  };

export function pseudoEngine(change: (words: string) => string): Engine {
  return async ({ text }) =>
    text.replace(/<[^>]*>|&\w+;|([^<&]+)/g, (written, words?: string) => (words ? change(words) : written));
}
