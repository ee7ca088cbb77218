const nameOf = (reference) => reference.split('/').at(-1);

/**
 * One line for each field of some JSON Schemas, with all that it takes: `path: string | "a word" | <definition>`.
 * `path!` is required, `[]` is any item of a list, and `.*` is any key.
 */
export function describeFields(roots, definitions = {}) {
  const fields = new Map();
  const required = new Set();
  // The converter numbers these in order, so each is named after the place where it is first met.
  const places = new Map();

  function visit(schema, path) {
    if (!fields.has(path)) fields.set(path, new Set());
    const takes = (kind) => fields.get(path).add(kind);
    const name = schema.$ref && nameOf(schema.$ref);
    if (/^choice\d+$/.test(name) && !places.has(name)) {
      places.set(name, path);
      visit(definitions[name], path);
    } else if (name) takes(`<${places.get(name) ?? name}>`);

    if (Object.keys(schema).length === 0) takes('anything');
    if (schema.type) takes(schema.pattern ? 'numeric' : schema.maxItems === 0 ? '[]' : schema.type);
    const words = [schema.enum, schema.examples, schema.const].flat().filter((word) => word !== undefined);
    // Every field that is not required takes these two.
    for (const word of words) if (word !== null && word !== '') takes(JSON.stringify(word));

    for (const key of schema.required ?? []) required.add(`${path}.${key}`);
    for (const [key, inner] of Object.entries(schema.properties ?? {})) visit(inner, `${path}.${key}`);
    if (schema.items) visit(schema.items, `${path}[]`);
    if (schema.additionalProperties) visit(schema.additionalProperties, `${path}.*`);
    for (const inner of [schema.anyOf, schema.allOf, schema.then].flat()) if (inner) visit(inner, path);
  }

  for (const [name, schema] of Object.entries(roots)) visit(schema, name);
  const lineOf = (path) =>
    `${path}${required.has(path) ? '!' : ''}: ${[...fields.get(path)].map(String).sort().join(' | ')}\n`;
  return [...fields.keys()].map(String).sort().map(lineOf).join('');
}

/** The JSON Schema of a value that was really written. The keys under `messages` are the project's own. */
export function schemaOf(value, key) {
  if (Array.isArray(value)) return { type: 'array', items: { anyOf: value.map((item) => schemaOf(item)) } };
  if (typeof value !== 'object') return { type: typeof value };
  const entries = Object.entries(value).map(([name, inner]) => [name, schemaOf(inner, name)]);
  return key === 'messages'
    ? { type: 'object', additionalProperties: { anyOf: entries.map(([, schema]) => schema) } }
    : { type: 'object', properties: Object.fromEntries(entries) };
}
