import * as v from 'valibot';

export type JsonSchema = Record<string, unknown>;

/** The parts of valibot's objects that are read here. */
interface Node extends v.GenericSchema {
  pipe?: Node[];
  entries?: Record<string, Node>;
  wrapped?: Node;
  item?: Node;
  value?: Node;
  options?: unknown[];
  literal?: unknown;
  default?: unknown;
  examples?: unknown[];
  getter?: (input: unknown) => Node;
}

/** PHP's other spellings. A reader takes them in a function that cannot be read, so each is tried on it, widest first. */
const SPELLINGS: readonly (readonly [type: string, sample: unknown, schema: JsonSchema])[] = [
  ['string', 'any text', { type: 'string' }],
  ['string', '12.5', { type: 'string', pattern: '^\\s*[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?\\s*$' }],
  ['string', 'true', { enum: ['0', '1', 'true', 'false'] }],
  ['number', 12.5, { type: 'number' }],
  ['number', 1, { enum: [0, 1] }],
  ['boolean', true, { type: 'boolean' }],
  ['array', ['a'], { type: 'array' }],
  ['array', [], { type: 'array', maxItems: 0 }],
  ['object', { name: true }, { type: 'object' }],
  ['object', { name: 'any text' }, { type: 'object', not: { required: ['value', 'label'] } }],
  ['object', {}, { type: 'object', propertyNames: { pattern: '^\\d+$' } }],
];

/** Inputs that lead a `lazy` schema down each of its branches. */
const BRANCHES = [
  '',
  {},
  { component: 'select' },
  { component: 'repeater' },
  ...['section', 'group', 'header', 'tabs'].map((kind) => ({ kind })),
];

const BLANK = { enum: [null, ''] };

interface Converter {
  convert: (schema: v.GenericSchema) => JsonSchema;
  /** What `$ref`s point to. */
  definitions: Record<string, JsonSchema>;
}

/** Turns readers into JSON Schema. A reader in `named` becomes a `$ref`, and its function gives the definition. */
export function createConverter(
  named: ReadonlyMap<v.GenericSchema, { name: string; define?: () => JsonSchema }>,
): Converter {
  const definitions: Record<string, JsonSchema> = {};
  const lazyNames = new Map<Node, string>();

  function convert(node: Node): JsonSchema {
    if (node.type === 'lazy' && !lazyNames.has(node)) lazyNames.set(node, `choice${lazyNames.size + 1}`);
    const { name = lazyNames.get(node), define = () => describe(node) } = named.get(node) ?? {};
    if (!name) return describe(node);
    if (!(name in definitions)) {
      // Reserved first, because a definition may refer to itself.
      definitions[name] = {};
      definitions[name] = define();
    }
    return { $ref: `#/$defs/${name}` };
  }

  function describe(node: Node): JsonSchema {
    const steps = node.pipe ?? [];
    const last = steps.findLast(({ kind }) => kind === 'schema');
    if (!last) return describePlain(node);

    const examples = steps.find(({ type }) => type === 'examples')?.examples;
    const main = { ...convert(last), ...(examples && { examples }) };
    const others: JsonSchema[] = [];
    const covered = new Set<string>();
    for (const [type, sample, schema] of SPELLINGS) {
      if (covered.has(type) || !v.safeParse(node, sample).success) continue;
      covered.add(type);
      if (!isOwnType(last, type, sample)) others.push(schema);
    }
    return others.length > 0 ? { anyOf: [main, ...others] } : main;
  }

  function describePlain(node: Node): JsonSchema {
    const { type, entries = {}, wrapped, item, value, getter, options = [] } = node;
    if (type === 'optional' && wrapped) {
      const hasDefault = ['string', 'number', 'boolean'].includes(typeof node.default) && node.default !== '';
      return { anyOf: [convert(wrapped), BLANK], ...(hasDefault && { default: node.default }) };
    }
    if (type === 'object' || type === 'loose_object') {
      const all = Object.entries(entries);
      const required = all.filter(([, entry]) => entry.type !== 'optional').map(([key]) => key);
      const properties = Object.fromEntries(all.map(([key, entry]) => [key, convert(entry)]));
      return { type: 'object', properties, ...(required.length > 0 && { required }) };
    }
    if (type === 'array' && item) return { type, items: convert(item) };
    if (type === 'record' && value)
      return { type: 'object', additionalProperties: { anyOf: [convert(value), { type: 'null' }] } };
    if (type === 'lazy' && getter) return { anyOf: [...new Set(BRANCHES.map(getter))].map(convert) };
    if (type === 'union') return { anyOf: (options as Node[]).map(convert) };
    if (type === 'picklist') return { enum: options };
    if (type === 'literal') return { const: node.literal };
    if (type === 'custom') return { type: 'object' };
    if (type === 'unknown') return {};
    if (['string', 'number', 'boolean'].includes(type)) return { type };
    throw new Error(`A reader uses v.${type}(), which build/to-json-schema.ts cannot describe yet.`);
  }

  return { convert, definitions };
}

/** Whether the schema at the end of a pipe already speaks for values of this type. */
function isOwnType(node: Node, type: string, sample: unknown): boolean {
  if (['object', 'loose_object', 'record'].includes(node.type)) return type === 'object';
  return node.type === type || v.safeParse(node, sample).success;
}
