const DIGIT = /\p{Nd}/u;

/** Text with Latin digits whatever the keyboard, and without the marks that only steer direction. */
export function withLatinDigits(text: string): string {
  return text
    .normalize('NFKC')
    .replace(/\p{Cf}/gu, '')
    .replace(/(?![0-9])\p{Nd}/gu, valueOf)
    .trim();
}

/** Unicode keeps each script's digits in one run that begins with its zero. */
function valueOf(digit: string): string {
  const code = digit.codePointAt(0) ?? 0;
  let before = 0;
  while (DIGIT.test(String.fromCodePoint(code - before - 1))) before++;
  return String(before % 10);
}
