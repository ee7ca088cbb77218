import type { JSXElement, Node } from 'oxc-parser';
import { branchesOf, VARIABLE_NAMES, type Piece } from '../../../i18n/core/pieces.ts';
import { own } from '../../../lib/values.ts';
import { jsxText, withEntities } from './jsx-text.ts';
import { apiOf, meaningOf } from './meaning.ts';
import { childrenOf, nameOf, SourceError, type Site } from './module.ts';
import { combinations, outcomesOf, Unknowable, type Outcome } from './outcomes.ts';

/** Which of Lodger's components an element is, if any. */
export function componentOf({ node, module }: Site<JSXElement>): string | undefined {
  const { name } = node.openingElement;
  if (htmlNameOf(node)) return undefined;
  const meaning = meaningOf({ node: name, module });
  const isFragment =
    meaning.kind === 'import'
      ? meaning.from === 'react' && meaning.name === 'Fragment'
      : meaning.kind === 'member' && meaning.name === 'Fragment';
  return isFragment ? 'Fragment' : apiOf(meaning);
}

function htmlNameOf({ openingElement: { name } }: JSXElement): string | undefined {
  return name.type === 'JSXIdentifier' && /^[a-z]|-/.test(name.name) ? name.name : undefined;
}

/** An element's attributes. Text is given as it is, and an expression as its site. */
export function attributesOf({ node, module }: Site<JSXElement>): Record<string, string | Site> {
  const entries = node.openingElement.attributes.map((attribute): [string, string | Site] => {
    if (attribute.type !== 'JSXAttribute')
      throw new SourceError(
        { node: attribute, module },
        'Spread props cannot be read here. Write each one out.',
      );
    const { value } = attribute;
    const given =
      value?.type === 'Literal' ? withEntities(module.text.slice(value.start + 1, value.end - 1)) : undefined;
    return [
      nameOf(attribute.name) ?? '',
      given ??
        (value ? { node: value.type === 'JSXExpressionContainer' ? value.expression : value, module } : ''),
    ];
  });
  return Object.fromEntries(entries);
}

/** The one value of a prop or an option that is part of a message's identity. */
export function constantOf(given: string | Site | undefined, name: string): string | undefined {
  if (typeof given !== 'object') return given;
  try {
    const [value, other] = outcomesOf(given, false);
    if (other === undefined && typeof value !== 'object') return String(value);
    if (value === null) return undefined;
  } catch (error) {
    if (!(error instanceof Unknowable)) throw error;
  }
  throw new SourceError(
    given,
    `"${name}" must be known before run time. Write it as a literal or a constant.`,
  );
}

/** Each way that JSX can read, as the runtime will see it. `seen` collects the elements that were part of it. */
export function variantsOf(content: readonly (string | Site)[], whole: Site, seen: Set<Node>): Piece[][] {
  function ofAll(parts: readonly (string | Site)[], isDerived: boolean): Piece[][] {
    return combinations(
      parts.map((part) => ofPart(part, isDerived)),
      whole,
    ).map((pieces) => pieces.flat());
  }

  function ofPart(part: string | Site, isDerived: boolean): Piece[][] {
    if (typeof part === 'string') return [[part]];
    const { node, module } = part;
    if (node.type === 'JSXText') return [[jsxText(module.text.slice(node.start, node.end))]];
    const inner = node.type === 'JSXExpressionContainer' ? node.expression : node;
    if (inner.type === 'JSXEmptyExpression') return [[]];
    try {
      return outcomesOf({ node: inner, module }, isDerived).flatMap((outcome) =>
        ofOutcome(outcome, isDerived),
      );
    } catch (error) {
      if (!(error instanceof Unknowable)) throw error;
      const remedy = isDerived
        ? 'Wrap it in <Var>, or give the words as literals.'
        : 'Wrap it in <Var>, or in <Derive> if it is one of a known set of words.';
      throw new SourceError(error.site, `This value is not known before run time. ${remedy}`);
    }
  }

  function ofOutcome(outcome: Outcome, isDerived: boolean): Piece[][] {
    if (typeof outcome === 'string' || typeof outcome === 'number') return [[String(outcome)]];
    if (typeof outcome !== 'object' || !outcome) return [[]];
    const { node, module } = outcome;
    if (node.type === 'JSXElement') return ofElement({ node, module }, isDerived);
    const items =
      node.type === 'JSXFragment' ? node.children : node.type === 'ArrayExpression' ? childrenOf(node) : [];
    return ofAll(
      items.map((item) => ({ node: item, module })),
      isDerived,
    );
  }

  function ofElement(site: Site<JSXElement>, isDerived: boolean): Piece[][] {
    const component = componentOf(site) ?? '';
    if (component === 'T') return [[{ kind: 'tag', children: [] }]];
    seen.add(site.node);
    const name = (): string | undefined => constantOf(attributesOf(site).name, 'name');
    if (own(VARIABLE_NAMES, component))
      return [[{ kind: 'variable', type: component as keyof typeof VARIABLE_NAMES, name: name() }]];

    if (component === 'Plural' || component === 'Branch') {
      const kind = component === 'Plural' ? 'plural' : 'select';
      const props = Object.fromEntries(
        Object.entries(attributesOf(site)).map(([key, value]) => [key, [value]]),
      );
      const branches = branchesOf(kind, { ...props, children: contentOf(site) }).map(([key, parts = []]) =>
        ofAll(parts, isDerived).map((pieces): [string, Piece[]] => [key, pieces]),
      );
      return combinations(branches, whole).map((chosen) => [{ kind, name: name(), branches: chosen }]);
    }
    const inside = ofAll(contentOf(site), isDerived || component === 'Derive');
    if (component === 'Derive' || component === 'Fragment') return inside;
    return inside.map((children) => [{ kind: 'tag', type: htmlNameOf(site.node), children }]);
  }

  return ofAll(content, false);
}

export function contentOf({ node, module }: Site<JSXElement>): (string | Site)[] {
  if (node.children.length > 0) return node.children.map((child) => ({ node: child, module }));
  const attributes = node.openingElement.attributes.filter(
    (item) => item.type === 'JSXAttribute' && nameOf(item.name) === 'children',
  );
  return Object.values(
    attributesOf({ node: { ...node, openingElement: { ...node.openingElement, attributes } }, module }),
  );
}
