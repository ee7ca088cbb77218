import * as v from 'valibot';
import { read } from '../../contract/read.ts';
import { dictionary, map, number, shape, text } from '../../contract/schema.ts';
import { typeOf } from '../../fields/field-types.ts';
import type { Field } from '../../fields/reader.ts';
import { STORAGE_KEYS } from '../../lib/storage-keys.ts';
import { readStored, storedKeys, writeStored } from '../../lib/stored.ts';
import { holdsFile, own } from '../../lib/values.ts';
import type { Input } from './form-model.ts';

/** Long enough for a weekend. */
const LIFETIME = 3 * 24 * 3_600_000;
/** Backends often ask for a secret in a plain text field. */
const SECRET_KEY = /passw|passphrase|secret|token|api.?key|private.?key/i;

const stored = shape({ savedAt: number, edits: dictionary, faults: map(text) });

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
export function writeDraft(key: string, fields: readonly Field[], { edits, faults }: Input): void {
  const isSecret = (field: Field): boolean =>
    typeOf(field).isSecret || field.props.sensitive || SECRET_KEY.test(field.key);
  const secrets = new Set(fields.filter(isSecret).map((field) => field.key));
  const keys = Object.keys(edits).filter((name) => !secrets.has(name) && !holdsFile(edits[name]));
  const pick = <Value>(source: Record<string, Value>): object =>
    Object.fromEntries(keys.map((name) => [name, own(source, name)]));
  writeStored(
    key,
    keys.length > 0 ? { savedAt: Date.now(), edits: pick(edits), faults: pick(faults) } : undefined,
  );
}
