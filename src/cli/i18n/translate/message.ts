import { parseMessage, partsOf, type Choice, type Node } from '../../../i18n/core/parse.ts';
import { categoriesOf } from '../message/compare.ts';
import { isChoice, printMessage, replaceNode } from '../message/print.ts';
import { BadAnswer, protect } from './protect.ts';

/** Translates one protected sentence. `accept` throws a `BadAnswer` for one that must be asked for again. */
export type Ask = (text: string, hints: string[], accept: (answer: string) => Node[]) => Promise<Node[]>;

/** Each choice is taken to the outside, so that an engine only ever sees whole sentences, one for each form that `locale` has. */
export async function translateMessage(source: string, locale: string, ask: Ask): Promise<string> {
  const nodes = parseMessage(source);
  const plurals = partsOf(nodes)
    .filter(isChoice)
    .filter(({ kind }) => kind !== 'select');
  if (plurals.length > 1 && plurals.some(({ offset }) => offset > 0))
    throw new BadAnswer('It joins an offset to another plural. Translate it by hand.');

  async function translate(part: Node[], hints: string[]): Promise<Node[]> {
    const choice = partsOf(part).find(isChoice);
    if (!choice) {
      const { text, legend, restore } = protect(part);
      return /\p{L}/u.test(text.replace(/<[^>]*>|&\w+;/g, ''))
        ? ask(text, [...hints, ...legend], restore)
        : part;
    }
    const branches = new Map<string, Node[]>();
    for (const { key, inner, hint } of branchesFor(choice, locale)) {
      const filled =
        plurals.length > 1 && choice.kind !== 'select' ? withNamedCount(inner, choice.name) : inner;
      branches.set(key, await translate(replaceNode(part, choice, filled), [...hints, hint]));
    }
    return [{ ...choice, branches }];
  }
  return printMessage(await translate(nodes, []));
}

function branchesFor(
  { kind, name, branches }: Choice,
  locale: string,
): { key: string; inner: Node[]; hint: string }[] {
  const own = [...branches].map(([key, inner]) => ({
    key,
    inner,
    hint: `"${name}" is ${key.replace('=', '')}`,
  }));
  if (kind === 'select') return own;
  const forms = Array.from(categoriesOf(locale, kind), ([key, counts]) => {
    const same = branches.get(key);
    // Russian `one` is 21 too, where "One file" would be wrong.
    const fits =
      same && (counts.length <= 1 || partsOf(same).some((part) => part.name === '#' || part.name === name));
    const examples = counts.length > 0 ? counts.slice(0, 3).join(', ') : '1.5';
    return {
      key,
      inner: (fits && kind === 'plural' ? same : branches.get('other')) ?? [],
      hint: `Write the form for "${name}" being ${examples}`,
    };
  });
  return [...own.filter(({ key }) => key.startsWith('=')), ...forms];
}

/** Inside another plural, `#` would be the other's number. */
function withNamedCount(nodes: readonly Node[], name: string): Node[] {
  return nodes.map((node): Node => {
    if (typeof node === 'string') return node;
    if (node.kind === 'argument')
      return node.name === '#' ? { kind: 'argument', name, type: 'number' } : node;
    if (node.kind === 'tag')
      return { ...node, children: node.children && withNamedCount(node.children, name) };
    return node.kind === 'select'
      ? {
          ...node,
          branches: new Map(Array.from(node.branches, ([key, inner]) => [key, withNamedCount(inner, name)])),
        }
      : node;
  });
}
