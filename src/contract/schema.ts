import * as v from 'valibot';
import { isBlank, isDictionary, toNumber, type Dictionary } from '../lib/values.ts';

/** A schema typed by today's wire format, although it reads much more. */
export type Reader<Input, Output = Input> = v.GenericSchema<Input, Output>;

type Shape<Entries extends v.ObjectEntries> = v.ObjectSchema<Entries, undefined>;

/** Rewrites a value before `schema` sees it, and keeps the schema's own types. */
export function adapt<Schema extends v.GenericSchema>(
  rewrite: (input: unknown) => unknown,
  schema: Schema,
): Reader<v.InferInput<Schema>, v.InferOutput<Schema>> {
  return v.pipe(v.unknown(), v.transform(rewrite), schema);
}

/**
 * An object as PHP sends it: `[]` is `{}`, and a key that holds null or `""` is absent.
 * `upgrade` returns the keys to set from older spellings, such as `{ id: raw.id ?? raw.key }`.
 */
export function shape<const Entries extends v.ObjectEntries>(
  entries: Entries,
  upgrade?: (raw: Dictionary) => Dictionary,
  object: typeof v.object | typeof v.looseObject = v.object,
): Reader<v.InferInput<Shape<Entries>>, v.InferOutput<Shape<Entries>>> {
  const schema = v.pipe(
    v.custom<Dictionary>(isObjectOrEmptyList, (issue) => `Expected an object but received ${issue.received}`),
    v.transform((input) => {
      const raw = withoutBlanks(input);
      return upgrade ? withoutBlanks({ ...raw, ...upgrade(raw) }) : raw;
    }),
  );
  return v.pipe(
    schema as v.GenericSchema,
    (object as typeof v.object)(entries, 'Missing, but required'),
  ) as Reader<v.InferInput<Shape<Entries>>, v.InferOutput<Shape<Entries>>>;
}

/** As `shape`, but it keeps the keys that it does not know, for an app's own component. */
export function openShape<const Entries extends v.ObjectEntries>(
  entries: Entries,
  upgrade?: (raw: Dictionary) => Dictionary,
): Reader<v.InferInput<Shape<Entries>>, v.InferOutput<Shape<Entries>>> {
  return shape(entries, upgrade, v.looseObject);
}

/** A list that is empty when absent. PHP sends a filtered list as an object with number keys. */
export function list<Item extends v.GenericSchema>(
  item: Item,
): v.OptionalSchema<Reader<v.InferInput<Item>[], v.InferOutput<Item>[]>, () => []> {
  return v.optional(adapt(toList, v.array(item)), (): [] => []);
}

/** An object with free keys that is empty when absent. Null values are left out. */
export function map<Value extends v.GenericSchema>(
  value: Value,
): v.OptionalSchema<
  Reader<Record<string, v.InferInput<Value>>, Record<string, v.InferOutput<Value>>>,
  () => Record<string, never>
> {
  const withoutNulls = (input: unknown): unknown =>
    isDictionary(input)
      ? Object.fromEntries(Object.entries(input).filter(([, item]) => item !== null))
      : input;
  return v.optional(adapt(withoutNulls, v.record(v.string(), value)), () => ({}));
}

/** One of a few words. The sets are open, so any other word reads as absent and is no fault. */
export function word<const Word extends string>(
  words: readonly Word[],
  synonyms: Readonly<Record<string, Word>> = {},
): Reader<string, Word | undefined> {
  const known = new Map([...words.map((name) => [name, name] as const), ...Object.entries(synonyms)]);
  return v.pipe(
    v.string(),
    v.examples<string, readonly Word[]>(words),
    v.transform((input) => known.get(input.toLowerCase())),
  );
}

/** As `word`, with `fallback` for an absent or unknown one. */
export function wordOr<const Word extends string>(
  fallback: NoInfer<Word>,
  words: readonly Word[],
  synonyms?: Readonly<Record<string, NoInfer<Word>>>,
): v.OptionalSchema<Reader<string, Word>, string> {
  const withFallback = v.pipe(
    word(words, synonyms),
    v.transform((known) => known ?? fallback),
  );
  return v.optional(withFallback, fallback as string);
}

export const text: Reader<string | number, string> = adapt(
  (input) => (typeof input === 'number' ? String(input) : input),
  v.string(),
);

export const number: Reader<number> = adapt((input) => toNumber(input) ?? input, v.number());

const FLAG_SPELLINGS = new Map<unknown, boolean>([
  [1, true],
  ['1', true],
  ['true', true],
  [0, false],
  ['0', false],
  ['', false],
  ['false', false],
]);

export const boolean: Reader<boolean> = adapt((input) => FLAG_SPELLINGS.get(input) ?? input, v.boolean());

/** A boolean that is sent only when true. */
export const flag = v.optional(boolean, false);

/** A row or a bag of hints, passed on as it came: copying thousands of rows would be slow. */
export const dictionary: Reader<Dictionary> = adapt(
  (input) => (Array.isArray(input) && input.length === 0 ? {} : input),
  v.custom<Dictionary>(isDictionary, (issue) => `Expected an object but received ${issue.received}`),
);

function isObjectOrEmptyList(input: unknown): boolean {
  return isDictionary(input) || (Array.isArray(input) && input.length === 0);
}

function withoutBlanks(input: Dictionary): Dictionary {
  return Object.fromEntries(Object.entries(input).filter(([, value]) => !isBlank(value)));
}

export function toList(input: unknown): unknown {
  const isSparseList = isDictionary(input) && Object.keys(input).every((key) => /^\d+$/.test(key));
  return isSparseList ? Object.values(input) : input;
}
