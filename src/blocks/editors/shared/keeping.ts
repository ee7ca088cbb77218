import * as v from 'valibot';
import { adapt, boolean, openShape, text, type Reader } from '../../../contract/schema.ts';
import { isDictionary, type Dictionary } from '../../../lib/values.ts';

/** `asSent` gives the object as it came, which is what an editor changes and saves, so that no field is lost. */
export interface Kept {
  asSent: () => Dictionary;
}

type Shape<Entries extends v.ObjectEntries> = v.ObjectSchema<Entries, undefined>;

/** As `shape`, with `asSent`. */
export function keeping<const Entries extends v.ObjectEntries>(
  entries: Entries,
  upgrade?: (raw: Dictionary) => Dictionary,
): Reader<v.InferInput<Shape<Entries>>, v.InferOutput<Shape<Entries>> & Kept> {
  const withOriginal = (input: unknown): unknown => {
    const sent = Array.isArray(input) && input.length === 0 ? {} : input;
    return isDictionary(sent) && typeof sent.asSent !== 'function' ? { ...sent, asSent: () => sent } : sent;
  };
  return adapt(withOriginal, openShape(entries, upgrade)) as Reader<
    v.InferInput<Shape<Entries>>,
    v.InferOutput<Shape<Entries>> & Kept
  >;
}

/** What every editor's data has. */
export const savingEntries = {
  saveEndpoint: v.optional(text),
  revision: v.optional(text),
  editable: v.optional(boolean, true),
};

/** Random, since a counted one could be that of something deleted, which the backend's stored answers still name. */
export function newId(name: string): string {
  const [number = 0] = crypto.getRandomValues(new Uint32Array(1));
  return `${name}_${number.toString(36)}`;
}
