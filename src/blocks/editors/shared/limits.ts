import type { Format } from '../../../i18n/core/format.ts';
import type { MessageKey } from '../../../i18n/messages/index.ts';

const LIMITS = { rules: 500, depth: 8, fields: 200, nodes: 500, edges: 2000, columns: 50, cards: 5000 };

type Counted = keyof typeof LIMITS;

/** What an editor's value holds. */
export interface Extent {
  counts: Partial<typeof LIMITS>;
  /** Within each list an id must be unique, or an edit of one item would reach another. */
  lists?: readonly (readonly { id: string }[])[];
}

interface Wording {
  ui: (key: MessageKey, values: Record<string, string>) => string;
  format: Format;
}

/** Why an editor cannot hold such a value, if it cannot. */
export function refusalOf({ counts, lists = [] }: Extent, { ui, format }: Wording): string | undefined {
  const id = lists.map(repeatedId).find((found) => found !== undefined);
  if (id !== undefined) return ui('editor.repeated_id', { id });
  const what = (Object.keys(counts) as Counted[]).find((name) => (counts[name] ?? 0) > LIMITS[name]);
  return what && ui(`editor.limit.${what}`, { limit: format.number(LIMITS[what]) });
}

function repeatedId(items: readonly { id: string }[]): string | undefined {
  const seen = new Set<string>();
  return items.find(({ id }) => seen.size === seen.add(id).size)?.id;
}
