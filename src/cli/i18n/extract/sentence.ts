import type { Node } from 'oxc-parser';
import { bare, type Site } from './module.ts';
import { derivedFrom } from './translators.ts';

/** A template literal or a concatenation: text, `derive()` calls, and values. */
export type Part = { kind: 'text'; text: string } | { kind: 'derived' | 'value'; site: Site };

/**
 * The parts of a sentence that has values in it, which the Vite plugin turns into `{0}`, `{1}` and so on. Undefined
 * for anything else: `status.${name}` has no space, and so is a key.
 */
export function sentenceOf(site: Site): Part[] | undefined {
  const parts = partsOf(site);
  const isSentence =
    parts.some((part) => part.kind === 'text' && /\s/.test(part.text)) &&
    parts.some(({ kind }) => kind === 'value');
  if (!isSentence) return undefined;
  // An apostrophe before a variable would open a quotation.
  return parts.map((part, index) =>
    part.kind === 'text' && parts[index + 1]?.kind === 'value'
      ? { ...part, text: part.text.replace(/(?<!')'$/, "''") }
      : part,
  );
}

export function partsOf({ node: wrapped, module }: Site): Part[] {
  const node = bare(wrapped);
  const of = (part: Node): Part[] => partsOf({ node: part, module });
  if (node.type === 'Literal' && typeof node.value === 'string') return [{ kind: 'text', text: node.value }];
  if (node.type === 'TemplateLiteral') {
    return node.quasis.flatMap(({ value }, index): Part[] => [
      { kind: 'text', text: value.cooked ?? '' },
      ...node.expressions.slice(index, index + 1).map((part) => placeOf({ node: part, module })),
    ]);
  }
  // `a + b` with no text on either side may be a sum.
  const sides =
    node.type === 'BinaryExpression' && node.operator === '+' ? [...of(node.left), ...of(node.right)] : [];
  return sides.some(({ kind }) => kind === 'text') ? sides : [placeOf({ node, module })];
}

function placeOf(site: Site): Part {
  return { kind: derivedFrom(site) ? 'derived' : 'value', site };
}
