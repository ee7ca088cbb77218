import type * as v from 'valibot';
import { descriptor, lenientBlock } from '../contract/block.ts';
import { isDictionary, own, type Dictionary } from '../lib/values.ts';

/** The parts of valibot's schemas and actions that are read here. */
interface Step {
  type: string;
  pipe?: readonly Step[];
  entries?: Readonly<Record<string, Step>>;
  wrapped?: Step;
  item?: Step;
  value?: Step;
  options?: readonly Step[];
  examples?: readonly string[];
  getter?: (input: unknown) => Step;
  check?: (input: unknown) => boolean;
  operation?: (input: unknown) => unknown;
}

/** An object that a reader takes apart. */
export interface Part {
  /** The reader's name for it, or for the list that it is in. */
  name: string;
  parent?: Part;
  sent: unknown;
  /** Turns older spellings into today's. */
  upgrade: (sent: unknown) => unknown;
  upgraded: Dictionary;
  entries: Readonly<Record<string, Step>>;
  /** Whether the reader passes on the keys that it does not know. */
  isOpen: boolean;
  /** The keys that chose this reader among several. */
  choosers: readonly PropertyKey[];
}

/** A value outside a reader's set of words. */
interface StrayWord {
  holder: unknown;
  key: string;
  word: string;
  known: readonly string[];
}

export interface Walk {
  parts: Part[];
  strayWords: StrayWord[];
}

interface Place {
  name: string;
  parent?: Part;
  holder?: unknown;
  choosers?: PropertyKey[];
}

/** Follows a reader through its input, as parsing would, and tells what it met. It passes over what is faulty. */
export function walk(reader: v.GenericSchema, input: unknown): Walk {
  const found: Walk = { parts: [], strayWords: [] };

  function follow(schema: Step, sent: unknown, place: Place): void {
    const steps = stepsOf(schema);
    let value = sent;
    for (const [index, step] of steps.entries()) {
      const { type, entries, wrapped, getter, examples, operation } = step;
      if (value === undefined || step.check?.(value) === false) return;
      if (operation) value = operation(value);
      else if (wrapped) return follow(wrapped, value, place);
      else if (getter) return choose(getter, value, place);
      else if (type === 'union') return step.options?.forEach((option) => follow(option, value, place));
      else if (type === 'string' && typeof value !== 'string') return;
      else if (type === 'array' || type === 'record') return followItems(step, sent, value, place);
      else if (examples && typeof value === 'string' && steps[index + 1]?.operation?.(value) === undefined)
        found.strayWords.push({ holder: place.holder, key: place.name, word: value, known: examples });
      else if (entries) {
        if (!isDictionary(value)) return;
        const { name, parent, choosers = [] } = place;
        const before = steps.slice(0, index);
        const upgrade = (raw: unknown): unknown =>
          before.reduce((last, earlier) => (earlier.operation ? earlier.operation(last) : last), raw);
        const isOpen = type === 'loose_object';
        return followEntries({ name, parent, sent, upgrade, upgraded: value, entries, isOpen, choosers });
      }
    }
  }

  function followEntries(part: Part): void {
    found.parts.push(part);
    for (const [name, entry] of Object.entries(part.entries))
      follow(entry, own(part.upgraded, name), { name, parent: part, holder: part.sent });
  }

  function followItems({ item, value: mapped }: Step, holder: unknown, value: unknown, place: Place): void {
    const { name, parent } = place;
    if (item && Array.isArray(value)) for (const each of value) follow(item, each, { name, parent, holder });
    if (mapped && isDictionary(value))
      for (const [key, each] of Object.entries(value)) follow(mapped, each, { name: key, parent, holder });
  }

  function choose(getter: (input: unknown) => Step, value: unknown, place: Place): void {
    const choosers: PropertyKey[] = [];
    const get = (target: Dictionary, key: PropertyKey): unknown => {
      choosers.push(key);
      return Reflect.get(target, key);
    };
    follow(getter(isDictionary(value) ? new Proxy(value, { get }) : value), value, { ...place, choosers });
  }

  follow(reader, input, { name: '' });
  return found;
}

/** The keys of the object that a reader takes. None for any other reader. */
export function keysOf(schema: Step): string[] {
  const { wrapped, entries = {} } = stepsOf(schema).find((step) => step.wrapped ?? step.entries) ?? {};
  return wrapped ? keysOf(wrapped) : Object.keys(entries);
}

/** The keys of several readers of one object, as one reader. */
export function entriesOf(...schemas: Step[]): v.ObjectEntries {
  const all = schemas.flatMap(stepsOf).flatMap(({ entries = {} }) => Object.entries(entries));
  return Object.fromEntries(all) as v.ObjectEntries;
}

function stepsOf(schema: Step): Step[] {
  // It hides its reader in a function.
  if (schema === lenientBlock) return stepsOf(descriptor);
  return schema.pipe ? schema.pipe.flatMap(stepsOf) : [schema];
}
