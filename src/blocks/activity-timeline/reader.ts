import * as v from 'valibot';
import { label, labelOrEmpty } from '../../contract/label.ts';
import { boolean, flag, list, number, shape, text } from '../../contract/schema.ts';
import { toneOrNeutral } from '../../contract/tone.ts';
import { isDictionary } from '../../lib/values.ts';

const entry = shape(
  {
    id: v.optional(text),
    actor: v.optional(label),
    actorHref: v.optional(text),
    action: labelOrEmpty,
    /** What the action was done to. */
    target: v.optional(label),
    detail: v.optional(label),
    icon: v.optional(text),
    color: toneOrNeutral,
    timestamp: v.optional(text),
    markReadHref: v.optional(text),
    read: v.optional(boolean),
  },
  (raw) => ({ detail: raw.detail ?? raw.details, color: raw.color ?? raw.tone }),
);

const group = shape({ label: labelOrEmpty, entries: list(entry) });

export const activityTimeline = shape(
  {
    groups: v.optional(v.pipe(list(group).wrapped, v.transform(joinPages)), (): [] => []),
    hasMore: flag,
    loadMoreHref: v.optional(text),
    limit: v.optional(number),
  },
  (raw) => {
    const entries = raw.entries ?? raw.events;
    return { groups: raw.groups ?? (entries === undefined ? undefined : [{ entries }]) };
  },
);

export type TimelineEntry = v.InferOutput<typeof entry>;
export type TimelineGroup = v.InferOutput<typeof group>;
export type ActivityTimelineData = v.InferOutput<typeof activityTimeline>;

/** A prop may have the block's key by chance, as `help` or `navigation` might. */
export function isTimelineData(prop: unknown): boolean {
  if (Array.isArray(prop)) return prop.length === 0;
  return isDictionary(prop) && ['groups', 'entries', 'events'].some((name) => name in prop);
}

/**
 * Inertia appends each answer to the last, so a group can come in parts and an entry can come twice.
 * The later copy is the newer, and takes the place of the first.
 */
function joinPages(groups: TimelineGroup[]): TimelineGroup[] {
  const joined: TimelineGroup[] = [];
  const places = new Map<string, { entries: TimelineEntry[]; index: number }>();
  for (const { label: heading, entries } of groups) {
    for (const item of entries) {
      // Some hosts number each page from zero, so an id alone does not tell entries apart.
      const identity = JSON.stringify([item.id, item.timestamp, item.actor, item.action]);
      const place = item.id === undefined ? undefined : places.get(identity);
      if (place) {
        place.entries[place.index] = item;
        continue;
      }
      let last = joined.at(-1);
      if (!last || JSON.stringify(last.label) !== JSON.stringify(heading)) {
        last = { label: heading, entries: [] };
        joined.push(last);
      }
      places.set(identity, { entries: last.entries, index: last.entries.length });
      last.entries.push(item);
    }
  }
  return joined;
}
