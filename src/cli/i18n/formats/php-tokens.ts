import { LineError, lineAt } from '../fault.ts';

export interface Token {
  text: string;
  start: number;
}

const TOKEN =
  /\s+|(?:\/\/|#)[^\r\n]*|\/\*[^]*?\*\/|('(?:[^'\\]|\\[^])*'|"(?:[^"\\]|\\[^])*"|<<<[ \t]*(['"]?)(\w+)\2\r?\n(?:[^]*?\n)??[ \t]*\3\b|\$?\w+|<\?php|\?>|[^])/y;

/** Words, whole strings and single marks, without blanks and comments. */
export function tokensOf(php: string): Token[] {
  const tokens: Token[] = [];
  TOKEN.lastIndex = 0;
  for (let match = TOKEN.exec(php); match; match = TOKEN.exec(php)) {
    const [, text] = match;
    if (text === "'" || text === '"')
      throw new LineError(
        lineAt(php, match.index),
        "This quote is never closed. Write an apostrophe inside a text as \\'.",
      );
    if (text) tokens.push({ text, start: match.index });
  }
  return tokens;
}
