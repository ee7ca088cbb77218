import { holdsFile, isDictionary, own, type Dictionary } from '../../lib/values.ts';
import { isItemList, isSame, originOf, type Input, type Item } from './form-state.ts';
import type { FormField } from './typed-schema.ts';

/** Backends often ask for a secret in a plain text field. */
const SECRET_KEY = /passw|passphrase|secret|token|api.?key|private.?key/i;

type Fields = readonly FormField[];

/** Whether the value under a key is to go. `fields` are those with that key. */
type Test = (value: unknown, key: string, fields: Fields) => boolean;

const itemFieldsOf = (fields: Fields): Fields | undefined => fields.find(({ item }) => item)?.item?.fields;

const hasPairs = (fields: Fields): boolean => fields.some(({ component }) => component === 'key_value');

/** Those of a `key_value`, which is a list of them while a key is blank or there twice. */
const pairsOf = (value: unknown): [string, unknown][] =>
  Array.isArray(value)
    ? value.filter(Array.isArray).map(([key, each]: unknown[]) => [String(key), each])
    : Object.entries(value ?? {});

function publicPairs(value: unknown): unknown {
  const pairs = pairsOf(value);
  const kept = pairs.filter(([key]) => !SECRET_KEY.test(key));
  if (kept.length === pairs.length) return value;
  return Array.isArray(value) ? kept : Object.fromEntries(kept);
}

/** Edits or values without those that fail, at any depth of repeaters. */
function without(
  test: Test,
  entries: Dictionary,
  among: Fields,
  inItem: (item: Item, fields: Fields) => Item,
  inPairs = (value: unknown): unknown => value,
): Dictionary {
  const kept = Object.entries(entries).flatMap(([key, value]): [string, unknown][] => {
    const fields = among.filter((field) => field.key === key);
    const inner = itemFieldsOf(fields);
    if (!inner || typeof value !== 'object' || !value)
      return test(value, key, fields) ? [] : [[key, hasPairs(fields) ? inPairs(value) : value]];
    if (test(undefined, key, fields)) return [];
    if (isItemList(value)) return [[key, value.map((item) => inItem(item, inner))]];
    const stored: unknown[] = Object.values(value);
    return [
      [key, stored.map((each) => (isDictionary(each) ? without(test, each, inner, inItem, inPairs) : each))],
    ];
  });
  return Object.fromEntries(kept);
}

const isSpent: Test = (value, _, fields) => holdsFile(value) || fields.some(({ type }) => type.isSecret);

/** After a save: a file must not go again with the next one, nor a password stay on the screen. */
export function withoutSpent(edits: Dictionary, fields: Fields): Dictionary {
  return without(isSpent, edits, fields, (item, inner) => ({
    ...item,
    edits: withoutSpent(item.edits, inner),
  }));
}

export const isPrivate: Test = (value, key, fields) =>
  isSpent(value, key, fields) || SECRET_KEY.test(key) || fields.some(({ props }) => props.sensitive);

/** That a secret is set tells nothing of it. */
const isPrivateValue: Test = (value, ...rest) => typeof value !== 'boolean' && isPrivate(value, ...rest);

const publicValues = (values: Dictionary, fields: Fields): Dictionary =>
  without(isPrivateValue, values, fields, (item) => item, publicPairs);

/** What a draft may hold. A fault goes with its edit. */
export function withoutPrivate({ edits, faults }: Input, fields: Fields): Input {
  const kept = without(
    isPrivate,
    edits,
    fields,
    (item, inner) => ({
      ...item,
      ...withoutPrivate(item, inner),
      values: publicValues(item.values, inner),
    }),
    publicPairs,
  );
  return {
    edits: kept,
    faults: Object.fromEntries(Object.entries(faults).filter(([key]) => Object.hasOwn(kept, key))),
  };
}

/** The edits that a draft leaves out, each as the keys that lead to it. @param base What they were made over. */
export function privatePaths(edits: Dictionary, base: Dictionary, among: Fields): string[][] {
  return Object.entries(edits).flatMap(([key, value]) => {
    const fields = among.filter((field) => field.key === key);
    const inner = itemFieldsOf(fields);
    if (isPrivate(inner ? undefined : value, key, fields)) return [[key]];
    if (inner && isItemList(value))
      return (
        value
          // A copy's values are not on the server either.
          .flatMap((item) =>
            item.isNew
              ? privatePaths({ ...item.values, ...item.edits }, {}, inner)
              : privatePaths(item.edits, item.values, inner),
          )
          .map((path) => [key, ...path])
      );
    if (!hasPairs(fields)) return [];
    const [mine, stored] = [new Map(pairsOf(value)), new Map(pairsOf(own(base, key)))];
    return [...mine.keys(), ...stored.keys()]
      .filter((name) => SECRET_KEY.test(name) && !isSame(mine.get(name), stored.get(name)))
      .map((name) => [key, name]);
  });
}

/** A draft's edits, where each item that the server still has as it was gets back the values that the draft left out. */
export function withStoredItems(edits: Dictionary, values: Dictionary, among: Fields): Dictionary {
  const entries = Object.entries(edits).map(([key, value]): [string, unknown] => {
    const fields = itemFieldsOf(among.filter((field) => field.key === key));
    if (!fields || !isItemList(value)) return [key, value];
    const stored = Object.values(values[key] ?? []).filter(isDictionary);
    const textOf = (each: Dictionary): string => JSON.stringify(publicValues(each, fields));
    const restore = (item: Item): Item => {
      const candidates = item.isNew ? [] : [stored[Number(originOf(item))] ?? {}, ...stored];
      const whole = candidates.find((each) => textOf(each) === textOf(item.values)) ?? item.values;
      return { ...item, values: whole, edits: withStoredItems(item.edits, whole, fields) };
    };
    return [key, value.map(restore)];
  });
  return Object.fromEntries(entries);
}
