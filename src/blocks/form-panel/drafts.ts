import * as v from 'valibot';
import { read } from '../../contract/read.ts';
import { dictionary, map, number, shape, text } from '../../contract/schema.ts';
import { STORAGE_KEYS } from '../../lib/storage-keys.ts';
import { readStored, storedKeys, writeStored } from '../../lib/stored.ts';
import type { Unsaved } from './form-state.ts';
import { privatePaths, withoutPrivate } from './secrets.ts';
import type { FormField } from './typed-schema.ts';

/** Long enough for a weekend. */
const LIFETIME = 3 * 24 * 3_600_000;

const stored = shape({
  savedAt: number,
  edits: dictionary,
  faults: map(text),
  base: v.optional(dictionary),
  omitted: v.optional(v.array(v.array(text))),
});

export type Draft = v.InferOutput<typeof stored>;

export function draftKey(user: string | number, address: string, blockKey: string): string {
  return STORAGE_KEYS.draft + JSON.stringify([String(user), address, blockKey]);
}

/** Also clears out every draft that has expired, whoever's it is. */
export function readDraft(key: string): Draft | undefined {
  const open = (name: string): Draft | undefined => read(stored, readStored(name)).value;
  for (const name of storedKeys(STORAGE_KEYS.draft))
    if (Date.now() - (open(name)?.savedAt ?? Infinity) > LIFETIME) writeStored(name);
  return open(key);
}

/** With nothing that may be kept, it removes the draft. */
export function writeDraft(key: string, fields: readonly FormField[], input: Unsaved): void {
  const kept = withoutPrivate(input, fields);
  if (Object.keys(kept.edits).length === 0) return writeStored(key);
  const base = withoutPrivate({ edits: input.base ?? {}, faults: {} }, fields).edits;
  const omitted = privatePaths(input.edits, input.base ?? {}, fields);
  writeStored(key, {
    savedAt: Date.now(),
    ...kept,
    ...(Object.keys(base).length > 0 && { base }),
    ...(omitted.length > 0 && { omitted }),
  });
}
