import { toList } from '../contract/schema.ts';
import { isDictionary, own, toNumber, toText } from '../lib/values.ts';
import type { Remark } from './remarks.ts';
import type { Part } from './walk.ts';

const TIME_KINDS: readonly unknown[] = ['timestamp', 'datetime', 'date', 'time'];

/** As seconds this is the year 5138, and as milliseconds 1973. */
const MIN_MILLISECONDS = 1e11;

/** Times that were sent in milliseconds. */
export function timeNotes(part: Part): Remark[] {
  const message = 'This looks like milliseconds, but Lodger reads a time in seconds';
  return timesOf(part)
    .filter(
      ({ holder, key }) => isDictionary(holder) && (toNumber(own(holder, key)) ?? 0) >= MIN_MILLISECONDS,
    )
    .map((place) => ({ ...place, message }));
}

function timesOf({ name, parent, sent, upgraded, entries }: Part): Omit<Remark, 'message'>[] {
  if ('timestamp' in entries) return [{ holder: sent, key: 'timestamp' }];
  if (!TIME_KINDS.includes('kind' in entries ? upgraded.kind : upgraded.variant)) return [];
  if (name !== 'columns') return [{ holder: sent, key: 'value' }];
  const rows = toList(parent?.upgraded.rows);
  return Array.isArray(rows) ? rows.map((holder: unknown) => ({ holder, key: toText(upgraded.key) })) : [];
}
