import { characterEntitiesHtml4 } from 'character-entities-html4';
import { own } from '../../../lib/values.ts';

/** What JSX compilers count as space at the edge of a line. */
const SPACE = '[ \\t\\v\\f\\u0085\\u00A0\\u1680\\u2000-\\u200B\\u202F\\u205F\\u3000\\uFEFF]';
const LINE_BREAK = new RegExp(`${SPACE}*[\\r\\n\\u2028\\u2029]${SPACE}*`);

/** JSX text as it reaches React: lines are trimmed and joined, and then entities are read. */
export function jsxText(raw: string): string {
  return withEntities(raw.split(LINE_BREAK).filter(Boolean).join(' '));
}

export function withEntities(raw: string): string {
  return raw.replace(
    /&(?:#(\d+)|#x([\da-fA-F]+)|(\w+));/g,
    (written, decimal?: string, hex?: string, name?: string) => {
      if (name) return name === 'apos' ? "'" : (own(characterEntitiesHtml4, name) ?? written);
      const code = decimal ? Number(decimal) : Number.parseInt(hex ?? '', 16);
      return code <= 0x10_ff_ff ? String.fromCodePoint(code) : written;
    },
  );
}
