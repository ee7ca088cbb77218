import { parseMessage, partsOf, type Node } from '../../../i18n/core/parse.ts';
import { withEntities } from '../extract/jsx-text.ts';

/** The engine's answer cannot be used. It is asked again, and then the message is left out. */
export class BadAnswer extends Error {}

interface Protected {
  text: string;
  /** What each mark stands for, in words. */
  legend: string[];
  /** Throws a `BadAnswer` unless every mark is there once. */
  restore: (answer: string) => Node[];
}

/** A sentence without choices, its variables and tags turned into marks that an engine leaves alone. */
export function protect(nodes: readonly Node[]): Protected {
  const marks = new Map<string, Exclude<Node, string>>();
  const write = (part: readonly Node[]): string =>
    part
      .map((node) => {
        if (typeof node === 'string')
          return node.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
        const children = node.kind === 'tag' ? node.children : undefined;
        const mark = `${children ? 'g' : 'x'}${marks.size + 1}`;
        marks.set(mark, node);
        return children ? `<${mark}>${write(children)}</${mark}>` : `<${mark}/>`;
      })
      .join('');
  const [, before = '', text = '', after = ''] = /^(\s*)([^]*?)(\s*)$/.exec(write(nodes)) ?? [];

  function restore(answer: string): Node[] {
    // Only the marks are markup, so all else is hidden from the parser in entities.
    const hidden = answer
      .trim()
      .replace(/<\/?[gx]\d+\s*\/?>|[{}<']/g, (written) =>
        written.length > 1 ? written : `&#${written.charCodeAt(0)};`,
      );
    let parsed: Node[];
    try {
      parsed = parseMessage(before + hidden + after);
    } catch (error) {
      throw new BadAnswer('The answer leaves a tag open.', { cause: error });
    }
    const given = partsOf(parsed).map(({ name }) => name);
    // "One file" may do without its number.
    const isKept = [...marks].every(
      ([mark, { name }]) =>
        given.filter((other) => other === mark).length === 1 || (name === '#' && !given.includes(mark)),
    );
    if (hidden === '') throw new BadAnswer('The answer is empty.');
    if (!isKept || given.some((mark) => !marks.has(mark)))
      throw new BadAnswer('The answer loses, repeats or invents a variable or tag.');
    return read(parsed);
  }

  const read = (part: readonly Node[]): Node[] =>
    part.flatMap((node): Node | Node[] => {
      if (typeof node === 'string') return withEntities(node);
      const original = marks.get(node.name) ?? '';
      const inner = read(node.kind === 'tag' ? (node.children ?? []) : []);
      return typeof original !== 'string' && original.kind === 'tag' && original.children
        ? { ...original, children: inner }
        : [original, ...inner];
    });

  const legend = [...marks].map(
    ([mark, { kind, name }]) =>
      `${mark} is ${name === '#' ? 'the number' : `the ${kind === 'tag' ? 'element' : 'variable'} "${name}"`}`,
  );
  return { text, legend, restore };
}
