import type { GenericSchema } from 'valibot';
import { action } from '../../src/contract/action.ts';
import { lenientBlock } from '../../src/contract/block.ts';
import { label } from '../../src/contract/label.ts';
import { dictionary, text } from '../../src/contract/schema.ts';
import { formNode } from './spec.ts';

/** The parts of valibot's objects that are read here. */
export interface Node extends GenericSchema {
  pipe?: Node[];
  entries?: Entries;
  wrapped?: Node;
  item?: Node;
  value?: Node;
  options?: Node[];
  examples?: string[];
  getter?: (input: unknown) => Node;
}

export type Entries = Record<string, Node>;

type Plain = 'text' | 'label' | 'number' | 'boolean' | 'dictionary' | 'serializable' | 'anything';

/** What a reader takes in today's spelling. */
export type Shape =
  | { kind: Plain }
  | { kind: 'word'; words: string[] }
  | { kind: 'object'; entries: Entries }
  | { kind: 'list' | 'map'; item: Shape }
  | { kind: 'union'; options: Shape[] };

const NAMED = new Map<GenericSchema, Plain>([
  [text, 'text'],
  [label, 'label'],
  [dictionary, 'dictionary'],
  [action, 'serializable'],
  [lenientBlock, 'serializable'],
  [formNode, 'serializable'],
]);

export function shapeOf(node: Node): Shape {
  const { type, pipe, wrapped, getter, entries, item, value, options } = node;
  const kind = NAMED.get(node);
  if (kind) return { kind };
  if (wrapped) return shapeOf(wrapped);
  const words = pipe?.find(({ examples }) => examples)?.examples;
  if (words) return { kind: 'word', words };
  const last = pipe?.findLast((step) => step.kind === 'schema');
  if (last) return shapeOf(last);
  if (getter) return shapeOf(getter({}));
  if (entries) return { kind: 'object', entries };
  if (item) return { kind: 'list', item: shapeOf(item) };
  if (value) return { kind: 'map', item: shapeOf(value) };
  if (type === 'union' && options) return { kind: 'union', options: options.map(shapeOf) };
  if (type === 'number' || type === 'boolean') return { kind: type };
  if (type === 'string') return { kind: 'text' };
  if (type === 'unknown') return { kind: 'anything' };
  throw new Error(`A reader uses v.${type}(), which build/php-builders/shapes.ts cannot describe yet.`);
}

/** Of an object, or of the objects in a list or a map. */
export function entriesIn(reader: GenericSchema): Entries {
  let shape = shapeOf(reader);
  while ('item' in shape) shape = shape.item;
  if (shape.kind !== 'object') throw new Error(`Expected the reader of an object, not of ${shape.kind}.`);
  return shape.entries;
}

/** The reader at a dotted path, through any lists. */
export function inside(reader: GenericSchema, path: string): GenericSchema {
  return path.split('.').reduce((outer, key) => {
    const inner = entriesIn(outer)[key];
    if (!inner) throw new Error(`No reader has the key "${key}" of "${path}".`);
    return inner;
  }, reader);
}
