import * as v from 'valibot';
import { tableHints } from '../blocks/dense-table/reader.ts';
import { linkListHints } from '../blocks/link-list/reader.ts';
import { blockReaders } from '../blocks/readers.ts';
import { blockHints, type Block } from '../contract/block.ts';
import { shape } from '../contract/schema.ts';
import { own } from '../lib/values.ts';
import { readerNotes } from './reader-notes.ts';
import { NOTHING_REGISTERED } from './registered.ts';
import type { Remark } from './remarks.ts';
import { entriesOf } from './walk.ts';

/** The keys of `meta` that a type reads, beside those that every block has. */
export const OWN_HINTS: Readonly<Record<string, v.ObjectEntries>> = {
  dense_table: entriesOf(tableHints),
  detail_panel: { copyableText: v.unknown() },
  link_list: entriesOf(linkListHints),
};

/** What is passed over in a built-in block's `data` and `meta`. Those of an app's block are the app's affair. */
export function blockRemarks(
  { type, meta }: Block,
  data: unknown,
  isRegistered = NOTHING_REGISTERED,
): Remark[] {
  const reader = own(blockReaders, type);
  if (!reader) return [];
  // `polling` is the older spelling of the descriptor's `poll`.
  const hints = shape({ ...entriesOf(blockHints), polling: v.unknown(), ...own(OWN_HINTS, type) });
  return [...readerNotes(reader, data, isRegistered), ...readerNotes(hints, meta, isRegistered)];
}
