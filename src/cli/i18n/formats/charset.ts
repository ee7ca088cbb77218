import { isUtf8 } from 'node:buffer';
import { decodeText, placeOf } from '../../../lib/decode-text.ts';

/** The charset that a gettext file declares, unless that is Unicode or the template's stand-in. */
export function declaredCharset(bytes: Buffer): string | undefined {
  const name = /Content-Type:[^\n]*?charset=\s*([\w.:-]+)/i.exec(bytes.toString('latin1'))?.[1];
  return name && !/^(?:utf-?(?:8|16.*)|charset|(?:us-)?ascii)$/i.test(name) ? name : undefined;
}

export function decodeAs(bytes: Buffer, charset: string | undefined): string {
  // An editor that saves as UTF-8 leaves the header as it was. Legacy text is all but never valid UTF-8.
  if (!charset || isUtf8(bytes)) return decodeText(bytes);
  const text = decoderFor(charset).decode(bytes);
  if (text.includes('\uFFFD'))
    throw new Error(
      `The text is not valid ${charset} ${placeOf(text, text.indexOf('\uFFFD'))}. Save the file as UTF-8.`,
    );
  return text;
}

export function decoderFor(charset: string): TextDecoder {
  try {
    return new TextDecoder(charset.replace(/^cp(?=125)/i, 'windows-').replace(/^cp932$/i, 'shift_jis'), {
      ignoreBOM: true,
    });
  } catch (error) {
    throw new Error(`Its charset, ${charset}, is not known. Save the file as UTF-8.`, { cause: error });
  }
}
