// The entry `lodger/content/serialize`, which needs no React and no DOM.
import { isTag, type ChildNode, type Element } from 'domhandler';
import { escapeAttribute, isWhole, parseHtml, toHtml, translated } from './passage.ts';
import { walk, type DocumentOptions } from './walk.ts';

export type { DocumentOptions, Serializer } from './walk.ts';

/** A translation that does not fit its document. */
export class DocumentError extends Error {
  override readonly name = 'DocumentError';

  constructor(
    /** Absent, or empty. */
    readonly missing: string[],
    /** Not in the document, or given twice. */
    readonly unknown: string[],
    /** Cut off, or with marks or attached data that are not the original's. */
    readonly damaged: string[],
  ) {
    const causes = Object.entries({
      'It lacks': missing,
      'It invents': unknown,
      'It is cut off, or loses or invents marks or data, in': damaged,
    });
    super(
      [
        'The translation does not fit the document.',
        ...causes.flatMap(([cause, paths]) => (paths.length > 0 ? `${cause} ${paths.join(', ')}.` : [])),
      ].join(' '),
    );
  }
}

/** The translatable text of a JSON document as HTML, with a line for each field. */
export function serializeDocument(document: unknown, options: DocumentOptions = {}): string {
  const lines: string[] = [];
  walk(document, options, {
    passage(path, { parts }, original) {
      lines.push(`<div data-field="${escapeAttribute(path)}">${toHtml(parts)}</div>`);
      return original;
    },
    data(path, data) {
      lines.push(
        `<div data-attached="${escapeAttribute(path)}" data-json="${encodeURIComponent(JSON.stringify(data))}"></div>`,
      );
      return data;
    },
  });
  return lines.join('\n');
}

/** A copy of `original` with the translation in it. `options` must be those that it was serialised with. */
export function deserializeDocument<Document>(
  html: string,
  original: Document,
  options: DocumentOptions = {},
): Document {
  if (typeof html !== 'string') throw new TypeError('The translation must be text. Read a file as "utf8".');
  const [missing, unknown, damaged] = [[], [], []] as [string[], string[], string[]];
  const found = { 'data-field': new Map<string, Element>(), 'data-attached': new Map<string, Element>() };
  (function collect(nodes: readonly ChildNode[]): void {
    for (const node of nodes.filter(isTag)) {
      for (const [attribute, elements] of Object.entries(found)) {
        const path = node.attribs[attribute];
        if (path !== undefined && elements.size === elements.set(path, node).size) unknown.push(path);
      }
      collect(node.children);
    }
  })(parseHtml(html));

  function take(attribute: keyof typeof found, path: string): Element | undefined {
    const element = found[attribute].get(path);
    found[attribute].delete(path);
    if (!element || (attribute === 'data-field' && !hasText(element))) return void missing.push(path);
    return element;
  }

  const merged = walk(original, options, {
    passage(path, passage, value) {
      const element = take('data-field', path);
      const result = element && isWhole(element) && translated(passage, value, element.children);
      if (element && !result) damaged.push(path);
      return result ? result.value : value;
    },
    data(path, data) {
      const element = take('data-attached', path);
      try {
        return element
          ? (JSON.parse(decodeURIComponent(element.attribs['data-json'] ?? '')) as unknown)
          : data;
      } catch {
        damaged.push(path);
        return data;
      }
    },
  });
  unknown.push(...Object.values(found).flatMap((elements) => [...elements.keys()]));
  if (missing.length + unknown.length + damaged.length > 0)
    throw new DocumentError(missing, unknown, damaged);
  return merged as Document;
}

function hasText(node: ChildNode): boolean {
  return isTag(node) ? node.children.some(hasText) : node.nodeType === 3 && node.data.trim() !== '';
}
