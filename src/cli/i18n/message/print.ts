import { escapeText, type Choice, type Node } from '../../../i18n/core/parse.ts';

/** Nodes as ICU text that reads back the same. */
export function printMessage(nodes: readonly Node[], isInPlural = false): string {
  const joined = nodes.reduce<Node[]>((all, node) => {
    const last = all.at(-1);
    return typeof node === 'string' && typeof last === 'string' ? all.with(-1, last + node) : [...all, node];
  }, []);
  return joined.map((node) => printNode(node, isInPlural)).join('');
}

function printNode(node: Node, isInPlural: boolean): string {
  if (typeof node === 'string') return escapeText(node, isInPlural);
  const { name } = node;
  if (node.kind === 'argument')
    return name === '#' ? '#' : `{${[name, node.type, node.style].filter(Boolean).join(', ')}}`;
  if (node.kind === 'tag')
    return node.children ? `<${name}>${printMessage(node.children, isInPlural)}</${name}>` : `<${name}/>`;
  const branches = Array.from(
    node.branches,
    ([key, inner]) => `${key} {${printMessage(inner, isInPlural || node.kind !== 'select')}}`,
  );
  return `{${name}, ${node.kind}, ${node.offset ? `offset:${node.offset} ` : ''}${branches.join(' ')}}`;
}

/** The nodes with `inner` in the place of one of them, however deep in tags that is. */
export function replaceNode(nodes: readonly Node[], old: Node, inner: readonly Node[]): Node[] {
  return nodes.flatMap((node) => {
    if (node === old) return inner;
    return typeof node !== 'string' && node.kind === 'tag' && node.children
      ? { ...node, children: replaceNode(node.children, old, inner) }
      : node;
  });
}

export function isChoice(node: Node): node is Choice {
  return typeof node !== 'string' && 'branches' in node;
}
