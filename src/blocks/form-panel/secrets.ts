import { holdsFile, isDictionary, type Dictionary } from '../../lib/values.ts';
import { isItemList, type Input, type Item } from './form-state.ts';
import type { FormField } from './typed-schema.ts';

/** Backends often ask for a secret in a plain text field. */
const SECRET_KEY = /passw|passphrase|secret|token|api.?key|private.?key/i;

type Fields = readonly FormField[];

/** Whether the value under a key is to go. `fields` are those with that key. */
type Test = (value: unknown, key: string, fields: Fields) => boolean;

const itemFieldsOf = (fields: Fields): Fields | undefined => fields.find(({ item }) => item)?.item?.fields;

/** Edits or values without those that fail, at any depth of repeaters. */
function without(
  test: Test,
  entries: Dictionary,
  among: Fields,
  inItem: (item: Item, fields: Fields) => Item,
): Dictionary {
  const kept = Object.entries(entries).flatMap(([key, value]): [string, unknown][] => {
    const fields = among.filter((field) => field.key === key);
    const inner = itemFieldsOf(fields);
    if (!inner || typeof value !== 'object' || !value) return test(value, key, fields) ? [] : [[key, value]];
    if (test(undefined, key, fields)) return [];
    if (isItemList(value)) return [[key, value.map((item) => inItem(item, inner))]];
    const stored: unknown[] = Object.values(value);
    return [[key, stored.map((each) => (isDictionary(each) ? without(test, each, inner, inItem) : each))]];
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
  without(isPrivateValue, values, fields, (item) => item);

/** What a draft may hold. A fault goes with its edit. */
export function withoutPrivate({ edits, faults }: Input, fields: Fields): Input {
  const kept = without(isPrivate, edits, fields, (item, inner) => ({
    ...item,
    ...withoutPrivate(item, inner),
    values: publicValues(item.values, inner),
  }));
  return {
    edits: kept,
    faults: Object.fromEntries(Object.entries(faults).filter(([key]) => Object.hasOwn(kept, key))),
  };
}

/** A draft's edits, where each item that the server still has as it was gets back the values that the draft left out. */
export function withStoredItems(edits: Dictionary, values: Dictionary, among: Fields): Dictionary {
  const entries = Object.entries(edits).map(([key, value]): [string, unknown] => {
    const fields = itemFieldsOf(among.filter((field) => field.key === key));
    if (!fields || !isItemList(value)) return [key, value];
    const stored = Object.values(values[key] ?? []).filter(isDictionary);
    const textOf = (each: Dictionary): string => JSON.stringify(publicValues(each, fields));
    const restore = (item: Item): Item => {
      const candidates = item.isNew ? [] : [stored[Number(item.id)] ?? {}, ...stored];
      const whole = candidates.find((each) => textOf(each) === textOf(item.values)) ?? item.values;
      return { ...item, values: whole, edits: withStoredItems(item.edits, whole, fields) };
    };
    return [key, value.map(restore)];
  });
  return Object.fromEntries(entries);
}
