/** What a letter without a plain form of its own may count as. */
const STAND_INS = [...'0123456789abcdefghijklmnopqrstuvwxyz'.split(''), 'ss', 'ae', 'oe'];

/** Characters that keyboards and word processors put for one another. The first of each kind stands for the rest. */
const KINDS = [
  "'‘’‚ʻʼ′´",
  '"“”„«»″',
  'σς',
  // Alef, yeh, kaf, heh and waw, in Arabic, Persian and Urdu.
  '\u0627\u0622\u0623\u0625\u0671',
  '\u064A\u0626\u0649\u06CC\u06D2',
  '\u0643\u06A9',
  '\u0647\u0629\u06BE\u06C0\u06C1\u06C2\u06C3\u06D5',
  '\u0648\u0624',
];

/** Tatweel, which stretches a word, and what is not seen, such as a non-joiner. */
const FILLERS = /[\u0640\p{Cf}]/gu;

const firstOfKind = (letter: string): string | undefined => KINDS.find((kind) => kind.includes(letter))?.[0];

/**
 * Makes text comparable for a search. It drops case, and the accents that the locale's own sorting ignores:
 * `ä` is `a` in German, and a letter of its own in Swedish.
 */
export function createFold(locale: string): (text: string) => string {
  const collator = new Intl.Collator(locale, { sensitivity: 'base' });
  const folded = new Map<string, string>();

  function foldLetter(letter: string): string {
    const candidates = [letter.normalize('NFKD').replace(/\p{M}/gu, ''), ...STAND_INS];
    const base =
      firstOfKind(letter) ??
      candidates.find((other) => other !== letter && collator.compare(letter, other) === 0) ??
      letter;
    // Again, for the letters behind a joined form.
    const plain = base.replace(FILLERS, '').replace(/./gu, (part) => firstOfKind(part) ?? part);
    folded.set(letter, plain);
    return plain;
  }

  return (text) =>
    text
      .normalize('NFC')
      .toLocaleLowerCase(locale)
      .replace(/\P{ASCII}/gu, (letter) => folded.get(letter) ?? foldLetter(letter));
}
