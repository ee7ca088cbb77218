import { render } from 'dom-serializer';
import { Element, isTag, isText, Text, type ChildNode } from 'domhandler';
import { parseHtml, textIn, type Part, type Passage } from './passage.ts';

type Json = Record<string, unknown>;

export function ofPlainText(text: string): Passage {
  return { parts: [text], rebuild: textIn };
}

const UNTRANSLATED = 'script, style, pre, code, svg, math, textarea'.split(', ');
const INLINE = 'a abbr b bdi cite del em i ins mark q s small span strong sub sup u'.split(' ');
/** WordPress's, such as `[gallery ids="1,2"]`. */
const SHORTCODE = /(\[\/?[a-z][\w-]*(?:\s[^[\]=]*=[^[\]]*|\s?\/)?\])/;

/** Attributes and comments never travel, so a translation cannot change a link or add markup. */
export function ofHtml(html: string): Passage {
  const nodes: ChildNode[] = [];
  const toParts = (children: readonly ChildNode[]): Part[] =>
    children.flatMap((node): Part | Part[] => {
      if (isText(node))
        return node.data
          .split(SHORTCODE)
          .flatMap((text, index): Part | Part[] =>
            index % 2 ? { id: nodes.push(new Text(text)) - 1, tag: 'img' } : text || [],
          );
      const id = nodes.push(node) - 1;
      const isOpen =
        isTag(node) &&
        node.children.length > 0 &&
        !UNTRANSLATED.includes(node.name) &&
        node.attribs.translate !== 'no';
      // Any other element is a div, which may stand anywhere.
      return isOpen
        ? { id, tag: INLINE.includes(node.name) ? node.name : 'div', parts: toParts(node.children) }
        : { id, tag: 'img' };
    });
  const toNodes = (parts: readonly Part[]): ChildNode[] =>
    parts.map((part) => {
      if (typeof part === 'string') return new Text(part);
      const node = nodes[part.id] as Element;
      return part.parts ? new Element(node.name, node.attribs, toNodes(part.parts)) : node;
    });
  return {
    parts: toParts(parseHtml(html)),
    rebuild: (parts) => render(toNodes(parts), { encodeEntities: 'utf8' }),
  };
}

export function isPortableBlock(value: Json): value is Json & { children: Json[] } {
  return (
    value._type === 'block' &&
    Array.isArray(value.children) &&
    value.children.every((child) => typeof child === 'object' && child)
  );
}

/** A block of Portable Text: spans with marks, and inline objects. Its `markDefs` stay as they are. */
export function ofPortableBlock(block: Json & { children: Json[] }): Passage {
  const { children } = block;
  const marksOf = ({ marks }: Json): unknown[] => (Array.isArray(marks) ? marks : []);
  const isSpan = (child: Json): child is Json & { text: string } =>
    child._type === 'span' && typeof child.text === 'string';
  const parts = children.map((child, id): Part => {
    if (!isSpan(child)) return { id, tag: 'img' };
    const [first] = marksOf(child);
    return first === undefined || child.text === ''
      ? child.text
      : { id, tag: first === 'strong' || first === 'em' ? first : 'span', parts: [child.text] };
  });

  function rebuild(given: Part[]): Json {
    const plain = children.filter((child) => isSpan(child) && marksOf(child).length === 0);
    const toSpans = (inner: readonly Part[], around: readonly Json[]): Json[] =>
      inner.flatMap<Json>((part) => {
        if (typeof part !== 'string')
          return part.parts
            ? toSpans(part.parts, [...around, children[part.id] ?? {}])
            : children.slice(part.id, part.id + 1);
        const like = around.at(-1) ??
          plain.shift() ?? { _type: 'span', marks: [], ...('_key' in block && { _key: block._key }) };
        return {
          ...like,
          text: part,
          ...(around.length > 1 && { marks: [...new Set(around.flatMap(marksOf))] }),
        };
      });
    // A span that was split must not share its key.
    const keys = new Set<unknown>();
    const spans = toSpans(given, []).map((span, index) =>
      '_key' in span && keys.size === keys.add(span._key).size
        ? { ...span, _key: `${String(span._key)}_${index}` }
        : span,
    );
    return { ...block, children: spans };
  }
  return { parts, rebuild };
}
