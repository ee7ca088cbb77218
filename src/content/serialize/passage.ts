import { DomHandler, isTag, isText, type ChildNode } from 'domhandler';
import { Parser } from 'htmlparser2';

/** Text, and the marks and inline objects in it. A mark's `id` is all that travels; what it means stays behind. */
export type Part = string | Mark;

interface Mark {
  id: number;
  /** What a translator sees it as. */
  tag: string;
  /** Absent for something with no text to translate, such as a picture. */
  parts?: Part[];
}

/** One translatable value, and how a translation of it becomes a value again. */
export interface Passage {
  parts: Part[];
  rebuild: (parts: Part[]) => unknown;
}

const ENTITIES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\r': '&#13;',
  '\n': '<br>',
};

export function escapeAttribute(text: string): string {
  return text.replace(/[&<>"]/g, (character) => ENTITIES[character] ?? character);
}

export function toHtml(parts: readonly Part[]): string {
  const written = parts.map((part) => {
    if (typeof part === 'string')
      return part.replace(/[&<>\r\n]/g, (character) => ENTITIES[character] ?? character);
    return part.parts
      ? `<${part.tag} data-mark="${part.id}">${toHtml(part.parts)}</${part.tag}>`
      : `<img data-mark="${part.id}">`;
  });
  return written.join('');
}

const unclosed = new WeakSet<ChildNode>();

class Handler extends DomHandler {
  override onclosetag(name = '', isImplied = false): void {
    const element = this.tagStack.at(-1);
    if (element && isImplied && !['br', 'img', 'wbr', 'hr'].includes(name)) unclosed.add(element);
    super.onclosetag();
  }
}

export function parseHtml(html: string): ChildNode[] {
  const handler = new Handler();
  new Parser(handler).end(html);
  return handler.root.children;
}

/** False where the HTML was cut off, or where a bare `<` has swallowed text as a tag. */
export function isWhole(node: ChildNode): boolean {
  return !isTag(node) || (!unclosed.has(node) && node.children.every(isWhole));
}

function marksIn(parts: readonly Part[]): Mark[] {
  return parts.flatMap((part) => (typeof part === 'string' ? [] : [part, ...marksIn(part.parts ?? [])]));
}

export function textIn(parts: readonly Part[]): string {
  return parts.map((part) => (typeof part === 'string' ? part : textIn(part.parts ?? []))).join('');
}

/** The value that a translation gives, or undefined if its marks are not the passage's own. */
export function translated(
  { parts, rebuild }: Passage,
  original: unknown,
  nodes: readonly ChildNode[],
): { value: unknown } | undefined {
  const marks = new Map(marksIn(parts).map((mark) => [String(mark.id), mark]));
  const used: string[] = [];
  const read = (children: readonly ChildNode[]): Part[] =>
    children.flatMap((node): Part | Part[] => {
      // A line break that is meant is a <br>. Any other comes from a tool that wraps lines.
      if (isText(node)) return node.data.replace(/[ \t]*\r?\n\s*/g, ' ');
      if (!isTag(node) || ['script', 'style'].includes(node.name)) return [];
      const id = node.attribs['data-mark'];
      if (id === undefined) return node.name === 'br' ? '\n' : read(node.children);
      used.push(id);
      const mark = marks.get(id);
      return mark?.parts ? { ...mark, parts: read(node.children) } : (mark ?? []);
    });
  const given = joined(read(nodes));

  // A translation may split a mark in two, but not copy a picture.
  const isKept = [...marks].every(
    ([id, mark]) =>
      used.includes(id) && (mark.parts !== undefined || used.indexOf(id) === used.lastIndexOf(id)),
  );
  if (!isKept || used.some((id) => !marks.has(id))) return undefined;
  // Parts cannot tell apart all that a value can, such as two plain spans from one.
  return { value: toHtml(given) === toHtml(parts) ? original : rebuild(withEdgesOf(parts, given)) };
}

function joined(parts: readonly Part[]): Part[] {
  const all: Part[] = [];
  for (const part of parts) {
    const last = all.at(-1);
    if (typeof part !== 'string') all.push(part.parts ? { ...part, parts: joined(part.parts) } : part);
    else if (typeof last === 'string') all[all.length - 1] = last + part;
    else all.push(part);
  }
  return all;
}

/** Tools trim and pad, so the space at either end is the original's. */
function withEdgesOf(original: readonly Part[], parts: Part[]): Part[] {
  const [first, last] = [original[0], original.at(-1)].map((part) =>
    typeof part === 'string' ? part : '',
  ) as [string, string];
  const trimmed = parts.map((part, index) => {
    if (typeof part !== 'string') return part;
    const started = index === 0 ? part.trimStart() : part;
    return index === parts.length - 1 ? started.trimEnd() : started;
  });
  const edges = [first.slice(0, first.length - first.trimStart().length), last.slice(last.trimEnd().length)];
  return joined([edges[0] ?? '', ...trimmed, edges[1] ?? '']).filter((part) => part !== '');
}
