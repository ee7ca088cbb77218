import * as v from 'valibot';
import { leadsTo } from '../lib/url.ts';
import { labelOrEmpty } from './label.ts';
import { flag, list, shape, text, wordOr } from './schema.ts';

const nodeFields = {
  key: v.optional(text, ''),
  label: labelOrEmpty,
  href: v.optional(text),
  target: v.optional(text),
  icon: v.optional(text),
  entityType: v.optional(text),
  badge: v.optional(text),
  badgeVariant: wordOr('count', ['count', 'alert']),
  active: flag,
  collapsible: flag,
  defaultOpen: flag,
  drilldown: flag,
  statusColor: v.optional(text),
};

export type NavigationNode = v.InferOutput<v.ObjectSchema<typeof nodeFields, undefined>> & {
  children: NavigationNode[];
};

const node: v.GenericSchema<unknown, NavigationNode> = shape({
  ...nodeFields,
  children: list(v.lazy(() => node)),
});

export const navigation = shape({
  tree: list(node),
  footer: list(node),
  activeKey: v.optional(text),
  drilldownStack: list(text),
});

export type Navigation = v.InferOutput<typeof navigation>;

/** The nodes from the top of the tree down to the current one. Empty when none is current. */
export function currentTrail({ tree, footer, activeKey }: Navigation, pageUrl: string): NavigationNode[] {
  const trails = trailsOf([...tree, ...footer]);
  // The last match, because a group may be marked active along with its child.
  const marked =
    trails.findLast(({ leaf }) => leaf.key === activeKey) ?? trails.findLast(({ leaf }) => leaf.active);
  if (marked || activeKey) return marked?.trail ?? [];

  const [longest] = trails
    .filter(({ leaf }) => leaf.href !== undefined && leadsTo(leaf.href, pageUrl))
    .toSorted(
      (a, b) => (b.leaf.href?.length ?? 0) - (a.leaf.href?.length ?? 0) || b.trail.length - a.trail.length,
    );
  return longest?.trail ?? [];
}

function trailsOf(
  nodes: readonly NavigationNode[],
  parents: readonly NavigationNode[] = [],
): { leaf: NavigationNode; trail: NavigationNode[] }[] {
  return nodes.flatMap((leaf) => {
    const trail = [...parents, leaf];
    return [{ leaf, trail }, ...trailsOf(leaf.children, trail)];
  });
}
