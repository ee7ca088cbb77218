import { LineError, lineAt } from '../fault.ts';
import { tokensOf } from './php-tokens.ts';

/** `$string['id'] = …;` in a Moodle lang file. `text` is absent where it is no plain text. */
export interface LangString {
  id: string;
  text?: string;
  start: number;
  end: number;
}

const ESCAPES: Readonly<Record<string, string>> = {
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
  e: '\u001B',
  f: '\f',
  '\\': '\\',
  $: '$',
};

/** Reads the file as text. It is never run. */
export function readLangStrings(php: string): LangString[] {
  if (!/^\s*<\?php/i.test(php))
    throw new LineError(1, 'It does not begin with <?php. Is this a Moodle lang file?');
  const tokens = tokensOf(php);

  return tokens.flatMap(({ text, start }, index): LangString[] => {
    const [open, name = '', close, equals] = tokens.slice(index + 1, index + 5).map((token) => token.text);
    const id =
      text === '$string' && open === '[' && close === ']' && equals === '=' ? literalOf(name) : undefined;
    if (id === undefined) return [];
    let last = index + 5;
    while (tokens[last] && ![';', '?>'].includes(tokens[last]?.text ?? '')) last++;
    const value = tokens.slice(index + 5, last).map((token) => token.text);
    const end = tokens[last];
    if (!end || value.includes('=') || (/^['"]/.test(value[0] ?? '') && /^\w/.test(value[1] ?? '')))
      throw new LineError(
        lineAt(php, start),
        `The string "${id}" does not end where it should. Is a semicolon missing, or an apostrophe not written as \\'?`,
      );
    const parts = value.map((part, place) =>
      place % 2 === 0 ? literalOf(part) : part === '.' ? '' : undefined,
    );
    return [
      {
        id,
        start,
        end: end.start + (end.text === ';' ? 1 : 0),
        text: parts.includes(undefined) ? undefined : parts.join(''),
      },
    ];
  });
}

function literalOf(token: string): string | undefined {
  if (token.startsWith("'")) return token.slice(1, -1).replace(/\\(['\\])/g, '$1');
  if (token.startsWith('"')) return unescaped(token.slice(1, -1), '"');
  const [, mark, body = '', indent = ''] =
    /^<<<[ \t]*(['"]?)\w+\1\r?\n(?:([^]*?)\r?\n)?([ \t]*)\w+$/.exec(token) ?? [];
  const text = body.replace(new RegExp(`^${indent}`, 'gm'), '');
  return mark === undefined ? undefined : mark === "'" ? text : unescaped(text, '');
}

/** Undefined if PHP would put a variable into it. */
function unescaped(text: string, quote: string): string | undefined {
  if (/(?<!\\)(?:\\\\)*\$[a-z_{]/i.test(text)) return undefined;
  return text.replace(
    /\\(?:u\{([\da-f]{1,6})\}|((?:x[\da-f]{1,2}|[0-7]{1,3})(?:\\(?:x[\da-f]{1,2}|[0-7]{1,3}))*)|([^]))/gi,
    (written, code?: string, bytes?: string, letter: string = '') => {
      if (code)
        return Number.parseInt(code, 16) > 0x10_ff_ff
          ? written
          : String.fromCodePoint(Number.parseInt(code, 16));
      if (bytes)
        return Buffer.from(
          bytes
            .split('\\')
            .map((byte) =>
              /^x/i.test(byte) ? Number.parseInt(byte.slice(1), 16) : Number.parseInt(byte, 8),
            ),
        ).toString();
      return letter === quote ? letter : (ESCAPES[letter] ?? written);
    },
  );
}

export function writeLangString(id: string, text: string): string {
  return `$string['${id}'] = '${text.replace(/['\\]/g, '\\$&')}';`;
}
