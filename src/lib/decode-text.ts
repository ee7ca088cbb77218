/** UTF-8 or UTF-16, with or without a byte-order mark. Throws the cause and its place. */
export function decodeText(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
  try {
    // A tool that adds a mark to a marked file leaves two, and the decoder takes off only one.
    return new TextDecoder(encoding, { fatal: true }).decode(bytes).replace(/^\uFEFF+/, '');
  } catch (error) {
    // A legacy code page does not say which it is, and a guess would show wrong letters.
    const lossy = new TextDecoder(encoding).decode(bytes);
    const place = placeOf(lossy, lossy.indexOf('\uFFFD'));
    throw new Error(`The text is not valid ${encoding} ${place}. Save the file as UTF-8.`, { cause: error });
  }
}

/** A file begins with an ASCII character, so a zero byte gives UTF-16 away even with no mark. */
function encodingOf(bytes: Uint8Array): string {
  const start = Array.from(bytes.subarray(0, 4), (byte) => byte.toString(16).padStart(2, '0')).join('');
  if (/^(0000|fffe0000|..000000)/.test(start))
    throw new Error('The file is in UTF-32, or is no text. Save it as UTF-8.');
  if (/^(fffe|..00)/.test(start)) return 'UTF-16LE';
  return /^(feff|00)/.test(start) ? 'UTF-16BE' : 'UTF-8';
}

export function placeOf(text: string, offset: number): string {
  const lines = text.slice(0, offset).split(/\r\n|\r|\n/);
  return `at line ${lines.length}, column ${(lines.at(-1)?.length ?? 0) + 1}`;
}
