// Three-way merges: `base` is what the user began from, `mine` what they made of it, and `theirs` what the server has now.
import { toList } from '../../contract/schema.ts';
import { asDictionary, holdsFile, isBlank, isDictionary, own, toText } from '../../lib/values.ts';

type Pair = [key: string, value: unknown];

const isEqual = (a: unknown, b: unknown): boolean => toText(a) === toText(b);

/** The stored files that the user has not removed, and then the chosen ones that have not been sent. */
export function mergeFiles(base: unknown, mine: unknown, theirs: unknown): unknown[] {
  const listOf = (files: unknown): unknown[] => [toList(files)].flat().filter((file) => !isBlank(file));
  function identityOf(file: unknown): unknown {
    const { id, url } = asDictionary(file);
    return holdsFile(file) ? file : toText(id ?? url ?? file);
  }
  const isIn = (files: unknown, file: unknown): boolean =>
    listOf(files).some((other) => identityOf(other) === identityOf(file));
  return [
    ...listOf(theirs).filter((file) => isIn(mine, file) || !isIn(base, file)),
    ...listOf(mine).filter((file) => holdsFile(file) && !isIn(base, file)),
  ];
}

/** By key. `mine` is a list of pairs while a key is blank or there twice, and stays one. */
export function mergePairs(base: unknown, mine: unknown, theirs: unknown): unknown {
  const given = isDictionary(mine) ? Object.entries(mine) : mine;
  if (!isDictionary(base) || !isDictionary(theirs) || !Array.isArray(given)) return mine;
  const rows = given as Pair[];
  const countOf = (name: string): number => rows.filter(([key]) => key === name).length;
  const kept = rows.flatMap(([key, value]): Pair[] => {
    const isUntouched = Object.hasOwn(base, key) && isEqual(value, own(base, key)) && countOf(key) === 1;
    if (!isUntouched) return [[key, value]];
    return Object.hasOwn(theirs, key) ? [[key, theirs[key]]] : [];
  });
  const added = Object.entries(theirs).filter(([key]) => !Object.hasOwn(base, key) && countOf(key) === 0);
  const all = [...kept, ...added];
  // The same object lets the control keep its blank rows.
  if (JSON.stringify(all) === JSON.stringify(rows)) return mine;
  return Array.isArray(mine) ? all : Object.fromEntries(all);
}
