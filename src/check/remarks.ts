import type { ContractFault } from '../contract/read.ts';
import type { Dictionary } from '../lib/values.ts';

/** A note on a key of an object. It has no path yet, since readers move and rename what they read. */
export interface Remark {
  holder: unknown;
  key: string;
  message: string;
}

/** Gives each remark its path in `props`. One on an object that a reader made up is dropped. */
export function locate(remarks: readonly Remark[], props: Dictionary): ContractFault[] {
  if (remarks.length === 0) return [];
  // A map's loop reaches what is added meanwhile, so no depth overflows the stack.
  const prefixes = new Map<unknown, string>([[props, '']]);
  for (const [holder, prefix] of prefixes) {
    for (const [key, value] of Object.entries(holder as Dictionary))
      if (typeof value === 'object' && value) prefixes.set(value, `${prefix}${key}.`);
  }
  return remarks.flatMap(({ holder, key, message }) => {
    const prefix = prefixes.get(holder);
    return prefix === undefined ? [] : { path: prefix + key, message };
  });
}

const MAX_ALIKE = 3;

/** Says each note once, and sums up one that runs through a list. */
export function withoutRepeats(notes: readonly ContractFault[]): ContractFault[] {
  const alike = new Map<string, { message: string; paths: Set<string> }>();
  for (const { path, message } of notes) {
    const kind = `${path.replace(/\b\d+\b/g, '')} ${message}`;
    const group = alike.get(kind) ?? { message, paths: new Set() };
    alike.set(kind, group);
    group.paths.add(path);
  }
  return [...alike.values()].flatMap(({ message, paths: [path = '', ...others] }) =>
    others.length < MAX_ALIKE
      ? [path, ...others].map((each) => ({ path: each, message }))
      : { path, message: `${message} (and ${others.length} more like it)` },
  );
}
