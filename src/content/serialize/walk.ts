import { textIn, type Passage } from './passage.ts';
import { isPortableBlock, ofHtml, ofPlainText, ofPortableBlock } from './rich-text.ts';

export interface Serializer {
  /** `content` is translated like any other JSON. `data` travels with it, and is not. */
  serialize(value: Record<string, unknown>): { content: unknown; data?: unknown };
  deserialize(translated: { content: unknown; data?: unknown }, original: Record<string, unknown>): unknown;
}

export interface DocumentOptions {
  /** Objects whose `_type` or `type` is one of these stay out, beside references, pictures, files and the like. */
  stopTypes?: readonly string[];
  /** Keys, or paths such as `meta.note`, that stay out. */
  stopFields?: readonly string[];
  /** Keys or paths whose text is HTML. */
  htmlFields?: readonly string[];
  /** By `_type` or `type`. */
  serializers?: Readonly<Record<string, Serializer>>;
}

export interface Visitor {
  passage: (path: string, passage: Passage, original: unknown) => unknown;
  data: (path: string, data: unknown) => unknown;
}

const STOP_TYPES = 'reference crossDatasetReference date datetime file geopoint image number slug url'.split(
  ' ',
);
const STOP_KEY =
  /^_|^(?:id|ids|key|type|slug|url|href|src|lang|language|locale|revision|idnumber)$|^(?:category|cm|context|course|group|instance|item|parent|role|section|user)ids?$|_(?:id|ids|url|slug)$|[a-z](?:Ids?|ID|Url|URL|Slug)$/;
/** An address, a path, an email, a file's name, a colour, a UUID or a moment. */
const NO_PROSE =
  /^(?:[a-z][\w+.-]*:\/\/\S+|(?:mailto|tel|data|urn):\S+|\/\S+|[^\s@]+@[^\s@]+\.\w+|\S+\.(?:png|jpe?g|gif|svg|webp|pdf|mp[34]|zip|docx?|xlsx?|pptx?|csv)|#[\da-f]{3,8}|[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}|\d{4}-\d\d-\d\dT[\d:.+Z-]+)$/i;

/** A copy of `document`, with what `visitor` gives for each translatable value. */
export function walk(document: unknown, options: DocumentOptions, visitor: Visitor): unknown {
  const { stopTypes = [], stopFields = [], htmlFields = [], serializers = {} } = options;
  const stops = new Set([...STOP_TYPES, ...stopTypes]);

  function visit(value: unknown, path: string, key: string, skipsSerializer = false): unknown {
    const isAmong = (fields: readonly string[]): boolean =>
      [key, path, path.replace(/\[\d+\]/g, '')].some((name) => fields.includes(name));
    const offer = (passage: Passage): unknown =>
      /\p{L}/u.test(textIn(passage.parts)) ? visitor.passage(path, passage, value) : value;
    if (STOP_KEY.test(key) || isAmong(stopFields)) return value;
    if (typeof value === 'string')
      return isAmong(htmlFields)
        ? offer(ofHtml(value))
        : NO_PROSE.test(value.trim())
          ? value
          : offer(ofPlainText(value));
    if (Array.isArray(value))
      return value.map((item: unknown, index) => visit(item, `${path}[${index}]`, key));
    if (
      typeof value !== 'object' ||
      !value ||
      ![Object.prototype, null].includes(Object.getPrototypeOf(value) as object | null)
    )
      return value;

    const object = value as Record<string, unknown>;
    const type = [object._type, object.type].find((name) => typeof name === 'string') ?? '';
    const serializer = !skipsSerializer && Object.hasOwn(serializers, type) ? serializers[type] : undefined;
    if (serializer) {
      const { content, data } = serializer.serialize(object);
      return serializer.deserialize(
        {
          content: visit(content, path, key, true),
          data: data === undefined ? data : visitor.data(path, data),
        },
        object,
      );
    }
    // The document itself may well be of the type `file`.
    if (path !== '' && (stops.has(type) || '_ref' in object)) return value;
    if (isPortableBlock(object)) return offer(ofPortableBlock(object));
    return Object.fromEntries(
      Object.entries(object).map(([name, item]) => [name, visit(item, pathTo(path, name), name)]),
    );
  }
  return visit(structuredClone(document), '', '');
}

function pathTo(parent: string, key: string): string {
  return /^[a-z_]\w*$/i.test(key) ? `${parent}${parent && '.'}${key}` : `${parent}[${JSON.stringify(key)}]`;
}
