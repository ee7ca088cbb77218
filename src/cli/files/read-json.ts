import { readFileSync } from 'node:fs';
import { messageOf } from '../../lib/values.ts';

/** Reads JSON in UTF-8 or UTF-16, with or without a byte-order mark. Throws the cause, without the file's name. */
export function readJson(file: string): unknown {
  const text = decode(readFileSync(file));
  if (text.trim() === '') throw new Error('The file is empty.');
  try {
    return JSON.parse(text);
  } catch (error) {
    // Some versions of Node give an offset, some add the line themselves, and some errors quote the text instead.
    const cause = messageOf(error).replace(/(?:in JSON )?at position (\d+).*/, (_, offset: string) =>
      placeOf(text, Number(offset)),
    );
    throw new Error(
      `The file is not valid JSON: ${cause.replace(/ is not valid JSON$/, '').replace(/\s+/g, ' ')}`,
      {
        cause: error,
      },
    );
  }
}

function decode(bytes: Uint8Array): string {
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

/** JSON begins with an ASCII character, so a zero byte gives UTF-16 away even with no mark. */
function encodingOf(bytes: Uint8Array): string {
  const start = Buffer.from(bytes.subarray(0, 4)).toString('hex');
  if (/^(0000|fffe0000|..000000)/.test(start))
    throw new Error('The file is in UTF-32, or is no text. Save it as UTF-8.');
  if (/^(fffe|..00)/.test(start)) return 'UTF-16LE';
  return /^(feff|00)/.test(start) ? 'UTF-16BE' : 'UTF-8';
}

function placeOf(text: string, offset: number): string {
  const lines = text.slice(0, offset).split(/\r\n|\r|\n/);
  return `at line ${lines.length}, column ${(lines.at(-1)?.length ?? 0) + 1}`;
}
