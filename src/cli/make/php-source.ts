import { tokensOf, type Token } from '../i18n/formats/php-tokens.ts';

/** The place in `tokens` of each run of these words. */
export function placesOf(tokens: readonly Token[], ...words: (string | RegExp)[]): number[] {
  const matches = (word: string | RegExp, text = ''): boolean =>
    typeof word === 'string' ? word === text : word.test(text);
  return [...tokens.keys()].filter((place) =>
    words.every((word, offset) => matches(word, tokens[place + offset]?.text)),
  );
}

/** From `place` to the brace that closes its block, or to the file's end, without what inner blocks hold. */
export function restOfBlock(tokens: readonly Token[], place: number): Token[] {
  const rest: Token[] = [];
  let depth = 0;
  for (const token of tokens.slice(place)) {
    if (token.text === '}') depth--;
    if (depth <= 0) rest.push(token);
    if (depth < 0) break;
    if (token.text === '{') depth++;
  }
  return rest;
}

/** The blanks before `at`, if nothing else stands before it on its line. */
export function indentAt(text: string, at: number): string | undefined {
  const lead = text.slice(text.lastIndexOf('\n', at - 1) + 1, at);
  return /^[ \t]*$/.test(lead) ? lead : undefined;
}

/** With the file's own line endings. */
export function insert(text: string, at: number, lines: string): string {
  return (
    text.slice(0, at) + (text.includes('\r\n') ? lines.replaceAll('\n', '\r\n') : lines) + text.slice(at)
  );
}

/** `php` with `statement` after the last route of its `$app`. Undefined unless that place is certain. */
export function withLastStatement(php: string, statement: string): string | undefined {
  const tokens = tokensOf(php);
  const [made, ...others] = placesOf(tokens, '$app', '=');
  if (made === undefined || others.length > 0 || tokens[made + 2]?.text !== 'new') return undefined;
  const block = restOfBlock(tokens, made);
  const last = placesOf(block, '$app', '-', '>', 'run')[0] ?? placesOf(block, '}').at(-1) ?? 0;
  const [end, before] = [block[last], block.slice(0, last)];
  const isClosing = end?.text === '}' && last === block.length - 1 && indentOf(end) !== indentOf(block[0]);
  const isReached =
    [';', '}'].includes(before.at(-1)?.text ?? '') &&
    !before.some(({ text }) => ['return', 'exit', 'die', '?>'].includes(text));
  const [indent, lead] = [indentOf(block[0]), indentOf(end)];
  if (!end || !(isClosing || end.text === '$app') || !isReached || indent === undefined || lead === undefined)
    return undefined;
  return insert(php, end.start - lead.length, `${indent}${statement}\n`);

  function indentOf(token: Token | undefined): string | undefined {
    return token && indentAt(php, token.start);
  }
}
