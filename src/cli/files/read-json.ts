import { readFileSync } from 'node:fs';
import { decodeText, placeOf } from '../../lib/decode-text.ts';
import { messageOf } from '../../lib/values.ts';

/** Reads JSON in UTF-8 or UTF-16, with or without a byte-order mark. Throws the cause, without the file's name. */
export function readJson(file: string): unknown {
  return parseJson(decodeText(readFileSync(file)));
}

export function parseJson(text: string): unknown {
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
