import type { Translator } from '../../../i18n/shell/translator.ts';

const LIMITS = { rules: 500, depth: 8, fields: 200, nodes: 500, edges: 2000, columns: 50, cards: 5000 };

/** Names the first limit that is passed. */
export function pastLimit(counts: Partial<typeof LIMITS>, { ui, format }: Translator): string | undefined {
  const what = (Object.keys(counts) as (keyof typeof LIMITS)[]).find(
    (name) => (counts[name] ?? 0) > LIMITS[name],
  );
  return what && ui(`editor.limit.${what}`, { limit: format.number(LIMITS[what]) });
}
