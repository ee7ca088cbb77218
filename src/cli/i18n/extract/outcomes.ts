import type { Node } from 'oxc-parser';
import { meaningOf } from './meaning.ts';
import { childrenOf, SourceError, type Site } from './module.ts';
import { derivedFrom } from './translators.ts';

/** The most sentences that one message may stand for. */
const MAX_VARIANTS = 100;
const MAX_DEPTH = 20;

/** A value that the code spells out: a scalar, or JSX, an object or a function still to be looked at. */
export type Outcome = string | number | boolean | null | Site;

/** A part of an expression whose value is known only at run time. */
export class Unknowable extends Error {
  constructor(readonly site: Site) {
    super('Not known before run time');
  }
}

/** Every way to take one of each. */
export function combinations<Item>(choices: readonly (readonly Item[])[], site: Site): Item[][] {
  return choices.reduce<Item[][]>(
    (all, items) =>
      capped(
        all.flatMap((chosen) => items.map((item) => [...chosen, item])),
        site,
      ),
    [[]],
  );
}

function capped<Item>(variants: Item[], site: Site): Item[] {
  if (variants.length <= MAX_VARIANTS) return variants;
  throw new SourceError(
    site,
    `This stands for more than ${MAX_VARIANTS} sentences. Make some of its parts variables, or use <Branch>.`,
  );
}

/** All that an expression can be. Conditions, tables and calls are followed only where `isDerived`. */
export function outcomesOf(site: Site, isDerived: boolean, depth = 0): Outcome[] {
  const meaning = meaningOf(site);
  if (meaning.kind === 'open' && meaning.name === 'undefined') return [null];
  if (meaning.kind !== 'code' || depth > MAX_DEPTH) throw new Unknowable(site);
  const { node, module } = meaning;
  const of = (part: Node, derived = isDerived, within = module): Outcome[] =>
    outcomesOf({ node: part, module: within }, derived, depth + 1);
  const joined = (
    parts: Outcome[][],
    join: (values: (string | number | boolean | null)[]) => Outcome,
  ): Outcome[] =>
    combinations(parts, site).map((values) => {
      if (values.some((value) => typeof value === 'object' && value)) throw new Unknowable(site);
      return join(values as (string | number | boolean | null)[]);
    });

  if (node.type === 'Literal' && !('regex' in node) && !('bigint' in node)) return [node.value];
  if (node.type === 'TemplateLiteral') {
    const parts = node.quasis.flatMap(({ value }, index) => [
      [value.cooked],
      ...node.expressions.slice(index, index + 1).map((part) => of(part)),
    ]);
    return joined(parts, (values) => values.map(String).join(''));
  }
  if (node.type === 'BinaryExpression' && node.operator === '+')
    return joined([of(node.left), of(node.right)], ([a, b]) =>
      typeof a === 'number' && typeof b === 'number' ? a + b : `${a}${b}`,
    );
  if (/^(?:JSX|Object|Array|(?:Arrow)?Function)/.test(node.type)) return [meaning];
  const derived = derivedFrom(meaning);
  if (derived) return of(derived.node, true);
  if (!isDerived) throw new Unknowable(site);

  const sitesIn = (part: Node): Site[] =>
    of(part).map((outcome) => (typeof outcome === 'object' && outcome ? outcome : unknowable(site)));
  const alternatives = ((): Outcome[] => {
    if (node.type === 'ConditionalExpression') return [...of(node.consequent), ...of(node.alternate)];
    if (node.type === 'LogicalExpression')
      return [
        ...(node.operator === '&&'
          ? [false]
          : of(node.left).filter((left) => (node.operator === '??' ? left !== null : left))),
        ...of(node.right),
      ];
    if (node.type === 'MemberExpression')
      return sitesIn(node.object).flatMap((table) =>
        valuesIn(table).flatMap((value) => of(value, true, table.module)),
      );
    if (node.type === 'CallExpression')
      return sitesIn(node.callee).flatMap((called) =>
        returnsOf(called).flatMap((value) => (value ? of(value, true, called.module) : [null])),
      );
    return unknowable(site);
  })();
  return capped([...new Set(alternatives)], site);
}

function unknowable(site: Site): never {
  throw new Unknowable(site);
}

function valuesIn(table: Site): Node[] {
  const { node } = table;
  if (node.type !== 'ObjectExpression' && node.type !== 'ArrayExpression') return unknowable(table);
  return childrenOf(node).map((item) => (item.type === 'Property' ? item.value : item));
}

/** Null stands for a `return` with no value. */
function returnsOf(called: Site): (Node | null)[] {
  const { node } = called;
  if (!node.type.includes('Function') || !('body' in node) || !node.body) return unknowable(called);
  const body = node.body as Node;
  const within = (part: Node): (Node | null)[] =>
    part.type === 'ReturnStatement'
      ? [part.argument]
      : part.type.includes('Function')
        ? []
        : childrenOf(part).flatMap(within);
  return body.type === 'BlockStatement' ? within(body) : [body];
}
