/** What a letter without a plain form of its own may count as. */
const STAND_INS = [...'0123456789abcdefghijklmnopqrstuvwxyz'.split(''), 'ss', 'ae', 'oe'];

/**
 * Makes text comparable for a search. It drops case, and the accents that the locale's own sorting ignores:
 * `ä` is `a` in German, and a letter of its own in Swedish.
 */
export function createFold(locale: string): (text: string) => string {
  const collator = new Intl.Collator(locale, { sensitivity: 'base' });
  const folded = new Map<string, string>();

  function foldLetter(letter: string): string {
    const candidates = [letter.normalize('NFKD').replace(/\p{M}/gu, ''), ...STAND_INS];
    const plain =
      candidates.find((other) => other !== letter && collator.compare(letter, other) === 0) ?? letter;
    folded.set(letter, plain);
    return plain;
  }

  return (text) =>
    text
      .normalize('NFC')
      .toLocaleLowerCase(locale)
      .replace(/\P{ASCII}/gu, (letter) => folded.get(letter) ?? foldLetter(letter));
}
