import * as v from 'valibot';
import { isDictionary, type Dictionary } from '../lib/values.ts';

/** One thing that is wrong in a contract. */
export interface ContractFault {
  /** Keys from the root, joined by dots: `layout.regions.content.0.type`. Empty for the root itself. */
  path: string;
  message: string;
}

export interface Reading<T> {
  /** What could be read. Undefined when nothing could. */
  value: T | undefined;
  faults: ContractFault[];
}

type Issue = v.BaseIssue<unknown>;

/** Each round takes out one level: a wrong field, then the item that needed it, and so on. */
const MAX_ROUNDS = 12;

/**
 * Reads as much of `input` as is sound. A wrong value is reported and taken out, so its default
 * applies; an object that cannot do without it is taken out in turn.
 */
export function read<Schema extends v.GenericSchema>(
  schema: Schema,
  input: unknown,
): Reading<v.InferOutput<Schema>> {
  let result = v.safeParse(schema, input);
  const faults = (result.issues ?? []).map(toFault);

  for (let round = 0; result.issues && round < MAX_ROUNDS; round++) {
    const pruned = prune(input, result.issues);
    if (pruned === undefined) break;
    input = pruned;
    result = v.safeParse(schema, input);
  }
  return { value: result.success ? result.output : undefined, faults };
}

export function describeFaults(faults: readonly ContractFault[]): string {
  const shown = faults.slice(0, 3).map(({ path, message }) => (path ? `${path}: ${message}` : message));
  return shown.join('; ') + (faults.length > shown.length ? '; …' : '');
}

export function under(parent: string, faults: readonly ContractFault[]): ContractFault[] {
  return faults.map(({ path, message }) => ({ path: path ? `${parent}.${path}` : parent, message }));
}

function toFault(issue: Issue): ContractFault {
  return { path: v.getDotPath(issue) ?? '', message: issue.message.replace(/^Invalid \w+: /, '') };
}

/** A copy of `input` without the values that the issues name, or undefined if `input` itself must go. */
function prune(input: unknown, issues: readonly Issue[], depth = 0): unknown {
  const byKey = new Map<string, Issue[]>();
  let container: unknown;
  for (const issue of issues) {
    const step = issue.path?.[depth];
    if (!step || step.origin === 'key') return undefined;
    // The path holds the value after older spellings were upgraded, which is the one that the keys fit.
    container = step.input;
    const key = String(step.key);
    const group = byKey.get(key) ?? [];
    byKey.set(key, group);
    group.push(issue);
  }

  const kept = Object.entries(container as Dictionary).flatMap(([key, value]) => {
    const group = byKey.get(key);
    const pruned = group ? prune(value, group, depth + 1) : value;
    return group && pruned === undefined ? [] : [[key, pruned] as const];
  });
  const copy = isDictionary(container) ? Object.fromEntries(kept) : kept.map(([, value]) => value);
  // No change means that an older spelling keeps bringing the wrong value back.
  return JSON.stringify(copy) === JSON.stringify(input) ? undefined : copy;
}
