import * as v from 'valibot';
import { label, labelOrEmpty } from '../../../contract/label.ts';
import { adapt, list, text } from '../../../contract/schema.ts';
import { tone } from '../../../contract/tone.ts';
import { isDictionary } from '../../../lib/values.ts';
import { keeping, savingEntries } from '../shared/keeping.ts';
import type { Extent } from '../shared/limits.ts';

const card = keeping({
  id: text,
  title: labelOrEmpty,
  description: v.optional(label),
  status: v.optional(label),
  statusIntent: v.optional(tone),
  assignee: v.optional(adapt((input) => (isDictionary(input) ? input.name : input), text)),
  dueDate: v.optional(text),
  /** Lodger's own addition. */
  href: v.optional(text),
});

const column = keeping({ id: text, title: labelOrEmpty, cards: list(card) });

export const kanbanBoard = keeping({
  ...savingEntries,
  columns: list(column),
  moveEndpoint: v.optional(text),
});

export type KanbanData = v.InferOutput<typeof kanbanBoard>;
export type Column = v.InferOutput<typeof column>;
export type Card = v.InferOutput<typeof card>;

export function extentOfBoard(columns: readonly Column[]): Extent {
  const cards = columns.flatMap((item) => item.cards);
  return { counts: { columns: columns.length, cards: cards.length }, lists: [columns, cards] };
}
