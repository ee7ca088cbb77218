import { getSchema } from '@tiptap/core';
import {
  DOMParser as DocumentParser,
  DOMSerializer,
  type Node as EditorNode,
  type Schema,
} from '@tiptap/pm/model';
import { own } from '../../lib/values.ts';
import { EDITING } from './rich-text-extensions.ts';

const BLOCKS = 'p, pre, ul, ol, li, h1, h2, h3, h4, h5, h6, blockquote, hr';

/** What the editor keeps. It would drop anything else without a word. */
const KEPT_TAGS = new Set(`${BLOCKS}, br, strong, b, em, i, u, s, del, code, a, sup, sub`.split(', '));
const KEPT_ATTRIBUTES = new Set(['a href', 'a target', 'a rel', 'a title', 'ol start']);
const WRITTEN_AS: Readonly<Record<string, string>> = { b: 'strong', i: 'em', del: 's' };

const SCHEMA = getSchema(EDITING.extensions);

/** A template's content runs nothing and loads nothing, and may be any part of a page, such as a table's row. */
export function parseInert(html: string): HTMLTemplateElement {
  return Object.assign(document.createElement('template'), { innerHTML: html });
}

/** `nodes` as the editor would hold them. */
export function throughEditor(nodes: Node): ParentNode & Node {
  return DOMSerializer.fromSchema(SCHEMA).serializeFragment(
    DocumentParser.fromSchema(SCHEMA).parse(nodes).content,
  );
}

export function isEditable(html: string): boolean {
  // By the source, since a parser drops a comment, a misplaced tag, and all that follows a tag with no end.
  const tags = Array.from(html.matchAll(/<\/?([a-z!?][^\s/>]*)[^>]*(>?)/gi));
  if (!tags.every(([, name = '', end]) => end && KEPT_TAGS.has(name.toLowerCase()))) return false;
  const { content } = parseInert(html);
  return (
    Array.from(content.querySelectorAll('*')).every((element) =>
      element.getAttributeNames().every((name) => KEPT_ATTRIBUTES.has(`${element.localName} ${name}`)),
    ) && meaningOf(content) === meaningOf(throughEditor(content))
  );
}

/** Each character with the markup round it, which shows when the editor cannot hold two kinds together. */
function meaningOf(node: Node, around: readonly string[] = []): string {
  if (node instanceof Text)
    return node.data.replace(/\s/g, '').replace(/./gu, (one) => `${one} ${around.join()}\n`);
  const isImplied = !(node instanceof Element) || node.matches('p, pre > code');
  const name = isImplied ? [] : (own(WRITTEN_AS, node.localName) ?? node.localName);
  const inside = around.concat(name).toSorted();
  return Array.from(node.childNodes, (child) => meaningOf(child, inside)).join('');
}

/** Stored HTML as the editor's document. Tiptap's own reader would drop a line break between two inline elements. */
export function toDocument(html: string, schema: Schema): EditorNode {
  const { content } = parseInert(withParagraphs(html));
  // Spaces stay as they were typed, except where the source is laid out in lines.
  for (const block of content.querySelectorAll<HTMLElement>(BLOCKS))
    if (!block.textContent.includes('\n')) block.style.whiteSpace = 'pre-wrap';
  return DocumentParser.fromSchema(schema).parse(content);
}

/** Text outside any block keeps its lines, as both hosts show it. */
function withParagraphs(html: string): string {
  const source = parseInert(html);
  const loose = parseInert('');
  const takeLoose = (): string => {
    const paragraphs = loose.innerHTML.replace(/^\s*\n|\n\s*$/g, '').split(/\n\s*\n/);
    loose.content.replaceChildren();
    return paragraphs
      .filter((text) => text.trim() !== '')
      .map((text) => `<p>${text.replace(/(?:<br>)?\n/g, '<br>')}</p>`)
      .join('');
  };
  let result = '';
  for (const node of Array.from(source.content.childNodes)) {
    if (node instanceof Element && (node.matches(BLOCKS) || node.querySelector(BLOCKS)))
      result += takeLoose() + node.outerHTML;
    else loose.content.append(node);
  }
  return result + takeLoose();
}
