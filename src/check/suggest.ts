import type { ContractFault } from '../contract/read.ts';
import { own } from '../lib/values.ts';
import type { IsRegistered } from './registered.ts';

/** Habits from elsewhere, which no likeness of spelling would find. */
const HABITS: Readonly<Record<string, string>> = {
  url: 'href',
  type: 'component',
  '=': 'equals',
  '==': 'equals',
  '===': 'equals',
  '!=': 'not_equals',
  '!==': 'not_equals',
  '>': 'gt',
  '>=': 'gte',
  '<': 'lt',
  '<=': 'lte',
};

/** A shorter name is part of too many others by chance. */
const MIN_PART = 5;

/** The known name that `name` is most likely a slip for, if any is close. */
export function closest(name: string, known: readonly string[]): string | undefined {
  const habit = own(HABITS, name);
  if (habit && known.includes(habit)) return habit;

  const typed = fold(name);
  const allowed = Math.min(2, Math.floor(typed.length / 4));
  const [slip] = known
    .filter((other) => Math.abs(fold(other).length - typed.length) <= allowed)
    .map((other) => ({ other, edits: editsBetween(typed, fold(other)) }))
    .filter(({ edits }) => edits <= allowed)
    .toSorted((a, b) => a.edits - b.edits);
  if (slip || typed.length < MIN_PART) return slip?.other;

  const longer = known.filter((other) => fold(other).startsWith(typed) || fold(other).endsWith(typed));
  return longer.toSorted((a, b) => a.length - b.length)[0];
}

/** The end of a note. Empty without a guess. */
export function didYouMean(guess: string | undefined): string {
  return guess === undefined ? '' : `. Did you mean "${guess}"?`;
}

export function unknownWord(word: string, known: readonly string[]): string {
  const advice = didYouMean(closest(word, known)) || `. It knows ${known.join(', ')}`;
  return `Lodger does not know "${word}" here${advice}`;
}

/** A note if `name` is neither built in nor registered. */
export function unregistered(
  path: string,
  noun: Parameters<IsRegistered>[0],
  name: string,
  builtIn: readonly string[],
  isRegistered: IsRegistered,
): ContractFault[] {
  if (builtIn.includes(name) || isRegistered(noun, name)) return [];
  const guess = didYouMean(closest(name, builtIn));
  return [{ path, message: `"${name}" is no built-in ${noun}, so the app must register it${guess}` }];
}

function fold(name: string): string {
  return name.toLowerCase().replace(/[-_ ]/g, '');
}

/** Two swapped letters count as one edit, since that is the commonest slip. */
function editsBetween(a: string, b: string): number {
  const rows: number[][] = [];
  const at = (i: number, j: number): number => (i < 0 || j < 0 ? Math.max(i, j) + 1 : (rows[i]?.[j] ?? 0));
  for (let i = 0; i < a.length; i++) {
    const row: number[] = (rows[i] = []);
    for (let j = 0; j < b.length; j++) {
      const swap = a[i] === b[j - 1] && a[i - 1] === b[j] ? at(i - 2, j - 2) + 1 : Infinity;
      row.push(Math.min(at(i - 1, j) + 1, at(i, j - 1) + 1, at(i - 1, j - 1) + Number(a[i] !== b[j]), swap));
    }
  }
  return at(a.length - 1, b.length - 1);
}
