import { existsSync, readFileSync } from 'node:fs';
import { LineCounter, parseDocument } from 'yaml';
import { decodeText } from '../../../lib/decode-text.ts';
import { isDictionary, type Dictionary } from '../../../lib/values.ts';
import { parseJson } from '../../files/read-json.ts';
import { inFile, LineError } from '../fault.ts';

/** A JSON or YAML file of keys. One that is not there is empty. */
export function readTree(file: string): Dictionary {
  return existsSync(file)
    ? inFile(file, () => parseTree(decodeText(readFileSync(file)), /\.ya?ml$/i.test(file)))
    : {};
}

export function parseTree(text: string, isYaml: boolean): Dictionary {
  const tree = isYaml ? parseYaml(text) : parseJson(text);
  // PHP writes an empty object so.
  if (Array.isArray(tree) && tree.length === 0) return {};
  if (!isDictionary(tree)) throw new Error('It must hold keys with their texts.');
  return tree;
}

function parseYaml(text: string): unknown {
  const lineCounter = new LineCounter();
  // Every scalar is text, so that `No` and `1.10` stay as written.
  const document = parseDocument(text.replace(/\r(?!\n)/g, '\n'), {
    schema: 'failsafe',
    lineCounter,
    prettyErrors: false,
  });
  const [error] = document.errors;
  if (error)
    throw new LineError(lineCounter.linePos(error.pos[0]).line, `It is not valid YAML: ${error.message}.`);
  return document.toJS();
}

/** Texts by dotted key, as the runtime reads them. */
export function textsOf(tree: object, prefix = ''): [key: string, text: string][] {
  return Object.entries(tree).flatMap(([key, value]: [string, unknown]): [string, string][] => {
    if (typeof value === 'string') return [[prefix + key, value]];
    return typeof value === 'object' && value ? textsOf(value, `${prefix}${key}.`) : [];
  });
}

/** A tree that holds `texts`. What `tree` has nested stays nested, and the rest is flat. */
export function withTexts(tree: Dictionary, texts: ReadonlyMap<string, string>): Dictionary {
  const left = new Map(texts);
  const update = (branch: object, prefix: string): [string, unknown][] =>
    Object.entries(branch).flatMap(([key, value]: [string, unknown]): [string, unknown][] => {
      if (typeof value === 'object' && value)
        return [[key, Object.fromEntries(update(value, `${prefix}${key}.`))]];
      const text = left.get(prefix + key);
      left.delete(prefix + key);
      return text !== undefined ? [[key, text]] : typeof value === 'string' ? [] : [[key, value]];
    });
  return sortedByKey([...update(tree, ''), ...left]);
}

/** By code unit, which is the same on every machine. */
export function sortedByKey<Value>(entries: Iterable<readonly [string, Value]>): Record<string, Value> {
  return Object.fromEntries([...entries].sort(([a], [b]) => (a < b ? -1 : Number(a > b))));
}
