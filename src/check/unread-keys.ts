import { FIELD_COMPONENTS, RESERVED_CELLS } from '../fields/names.ts';
import { isKnownProp } from '../fields/reader.ts';
import { isBlank, isDictionary, own, type Dictionary } from '../lib/values.ts';
import type { Remark } from './remarks.ts';
import { closest, didYouMean } from './suggest.ts';
import { keysOf, type Part } from './walk.ts';

/** Backends name their objects for their own ends, and `$schema` is for the text editor. */
const HARMLESS = new Set(['id', 'key', '$schema']);

/** An object with more is data in the wrong place, and trying each of its keys would take long. */
const MAX_KEYS = 200;

/** The keys of an object that its reader has no use for. Most are misspelt or misplaced. */
export function unreadKeys(part: Part): Remark[] {
  const { sent, entries, choosers } = part;
  if (!isDictionary(sent) || isFreeForm(part)) return [];
  const keys = Object.keys(sent);
  if (keys.length > MAX_KEYS) return [];
  return (
    keys
      .filter((key) => !Object.hasOwn(entries, key) && !HARMLESS.has(key) && !choosers.includes(key))
      // A function, such as an action's `run`, was put there in the browser.
      .filter((key) => typeof sent[key] !== 'function')
      .filter((key) => !isPillOptions(part, key))
      .filter((key) => !isBlank(sent[key]) && !isFieldProp(part, key) && !isOlderSpelling(part, sent, key))
      .map((key) => ({
        holder: sent,
        key,
        message: `Lodger does not read this key${didYouMean(guess(part, sent, key))}`,
      }))
  );
}

/** What an editor saves as it came, and what goes to an app's own cell or field. */
function isFreeForm(part: Part): boolean {
  const { name, parent, upgraded, isOpen } = part;
  if (isKept(part)) return true;
  if (!isOpen) return false;
  const isAmong = (names: readonly unknown[], sent: unknown): boolean => names.includes(sent ?? 'text');
  if (name === 'columns') return !isAmong(RESERVED_CELLS, upgraded.variant);
  return name !== 'props' || !isAmong(FIELD_COMPONENTS, parent?.upgraded.component);
}

function isKept({ upgraded, parent }: Part): boolean {
  return typeof upgraded.asSent === 'function' || (parent !== undefined && isKept(parent));
}

/** The cell reads them itself. */
function isPillOptions({ name, upgraded: { variant } }: Part, key: string): boolean {
  return name === 'columns' && key === 'options' && (variant === 'status' || variant === 'badge');
}

/** Backends send one set of props for several components. The `groups` form has `type` among them. */
function isFieldProp({ name }: Part, key: string): boolean {
  return name === 'props' && (isKnownProp(key) || key === 'type');
}

/**
 * Older spellings live in functions, so they are found by trial: some value of the key changes what the reader gets.
 * It is also tried without today's keys, and alone, since backends send old and new together and the new one wins.
 */
function isOlderSpelling({ entries, upgrade }: Part, sent: Dictionary, key: string): boolean {
  const readFrom = (input: Dictionary): unknown[] => {
    const upgraded = upgrade(input);
    return Object.keys(entries).map((name) => isDictionary(upgraded) && own(upgraded, name));
  };
  const older = Object.fromEntries(Object.entries(sent).filter(([name]) => !Object.hasOwn(entries, name)));
  return [sent, older, {}].some((others) => {
    const without = readFrom({ ...others, [key]: undefined });
    return [sent[key], true, 'other', [0]].some((value) =>
      readFrom({ ...others, [key]: value }).some((each, index) => differs(each, without[index])),
    );
  });
}

function differs(a: unknown, b: unknown): boolean {
  return a !== b && JSON.stringify(a) !== JSON.stringify(b);
}

/** A key that is spelt nearly so, or the same key one level down. */
function guess({ entries }: Part, sent: Dictionary, key: string): string | undefined {
  const unused = Object.keys(entries).filter((name) => isBlank(own(sent, name)));
  const inner = Object.entries(entries).find(([, entry]) => keysOf(entry).includes(key));
  return closest(key, unused) ?? (inner && `${inner[0]}.${key}`);
}
