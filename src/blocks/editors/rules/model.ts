import { toText, type Dictionary } from '../../../lib/values.ts';
import type { Move } from '../reorder/index.tsx';
import type { Extent } from '../shared/limits.ts';

/** `slots` are `field`, `operator` and `value`, with whatever else the backend sent. */
export interface Rule {
  uid: string;
  slots: Dictionary;
  /** Why what was typed as its value cannot be read. */
  problem?: string;
}

export interface Group {
  uid: string;
  join: 'and' | 'or';
  children: RuleNode[];
  /** As the backend sent it. */
  sent: Dictionary;
}

export type RuleNode = Rule | Group;

export const isGroup = (node: RuleNode): node is Group => 'children' in node;

let count = 0;
const nextUid = (): string => `n${++count}`;

export function ruleOf(slots: Dictionary): Rule {
  return { uid: nextUid(), slots };
}

export function groupOf(sent: Dictionary, children: RuleNode[], usual: Group['join'] = 'and'): Group {
  const named = toText(sent.operator).toLowerCase();
  return { uid: nextUid(), join: named === 'and' || named === 'or' ? named : usual, children, sent };
}

export function nodesIn(node: RuleNode): RuleNode[] {
  return [node, ...(isGroup(node) ? node.children.flatMap(nodesIn) : [])];
}

export function rulesIn(node: RuleNode): Rule[] {
  return nodesIn(node).filter((found): found is Rule => !isGroup(found));
}

export function extentOfRules(root: Group): Extent {
  const depthOf = (node: RuleNode): number =>
    isGroup(node) ? 1 + node.children.reduce((most, child) => Math.max(most, depthOf(child)), 0) : 0;
  return { counts: { rules: rulesIn(root).length, depth: depthOf(root) } };
}

/** The tree with `nodes` in the place of one of its own. The root takes the first. */
export function replaced(group: Group, uid: string, ...nodes: RuleNode[]): Group {
  if (group.uid === uid) return nodes[0] as Group;
  return {
    ...group,
    children: group.children.flatMap((child) =>
      child.uid === uid ? nodes : isGroup(child) ? replaced(child, uid, ...nodes) : child,
    ),
  };
}

export function appended(root: Group, group: Group, node: RuleNode): Group {
  return replaced(root, group.uid, { ...group, children: [...group.children, node] });
}

export function moved(root: Group, { id, list, index }: Move): Group {
  const node = nodesIn(root).find(({ uid }) => uid === id);
  const rest = replaced(root, id);
  const target = nodesIn(rest)
    .filter(isGroup)
    .find(({ uid }) => uid === list);
  return node && target
    ? replaced(rest, list, { ...target, children: target.children.toSpliced(index, 0, node) })
    : root;
}
