import type { ServerError } from '../../contract/form-errors.ts';
import type { ValuePart } from '../../fields/value-parts.ts';
import { holdsFile, isDictionary, toText, type Dictionary } from '../../lib/values.ts';

type Messages = Record<string, string | undefined>;

/** What the user has entered, over the initial values, by field key. */
export interface Input {
  edits: Dictionary;
  /** Why an edit cannot be sent, in its control's words. */
  faults: Messages;
}

/** Input that the server does not have. */
export interface Unsaved extends Input {
  /** What each edit that can be merged was made over, and the unedited fields that choices depend on. */
  base?: Dictionary;
}

/** A repeater's value in a form is a list of these. Each is a small form: its values as they came, and the input over them. */
export interface Item extends Input {
  /** Stays with the item as it moves. */
  id: string;
  /** The `id` that the server's present list has for it, once that list has changed under the user's edits. */
  origin?: string;
  values: Dictionary;
  isNew?: boolean;
}

export const originOf = ({ id, origin }: Item): string => origin ?? id;

/** All that a form holds beyond the server's data. */
export interface FormState extends Input {
  /** The edits that the server has accepted, without sending new values. */
  saved: Dictionary;
  /** What the browser's checks have found and show. This and `serverErrors` are by path: `lines.<item's id>.amount`. */
  problems: Messages;
  serverErrors: Record<string, (ServerError & { part?: ValuePart })[]>;
}

export const UNTOUCHED: FormState = { edits: {}, faults: {}, saved: {}, problems: {}, serverErrors: {} };

/** False for a repeater's value that is no list of groups, and so stays as it came. */
export function isItemList(value: unknown): value is Item[] {
  const isItem = (item: unknown): boolean =>
    isDictionary(item) &&
    typeof item.id === 'string' &&
    [item.values, item.edits, item.faults].every(isDictionary);
  return Array.isArray(value) && value.every(isItem);
}

/** Whether two values of a field are one to the user, as 5 and "5" are. */
export function isSame(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (Array.isArray(a) && Array.isArray(b))
    return a.length === b.length && a.every((item, index) => isSame(item, b[index]));
  return !holdsFile([a, b]) && ![typeof a, typeof b].includes('boolean') && toText(a) === toText(b);
}
