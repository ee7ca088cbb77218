import type { Dictionary } from '../../../lib/values.ts';
import { groupOf, isGroup, ruleOf, type Group, type RuleNode } from '../rules/model.ts';
import type { RuleFormat } from '../rules/use-rules.ts';
import { newId } from '../shared/keeping.ts';
import type { ConditionTreeData, ListedGroup, RootedNode } from './reader.ts';

export function formatOf(data: ConditionTreeData): RuleFormat {
  return 'root' in data.asSent() ? rooted(data.root) : listed(data);
}

/** In the backend's own letter case. */
function operatorOf({ join, sent }: Group, isUsuallyUpper: boolean): string {
  const isUpper =
    typeof sent.operator === 'string' ? sent.operator !== sent.operator.toLowerCase() : isUsuallyUpper;
  return isUpper ? join.toUpperCase() : join;
}

function listed(data: ConditionTreeData): RuleFormat {
  const read = ({ rules, groups }: ListedGroup, sent: Dictionary): Group =>
    groupOf(sent, [
      ...rules.map((rule) => ruleOf(rule.asSent())),
      ...groups.map((group) => read(group, group.asSent())),
    ]);
  const write = (group: Group): Dictionary => ({
    ...group.sent,
    operator: operatorOf(group, false),
    rules: group.children.flatMap((child) => (isGroup(child) ? [] : child.slots)),
    groups: group.children.filter(isGroup).map(write),
  });
  const tidy = (group: Group): Group => ({
    ...group,
    children: [
      ...group.children.filter((child) => !isGroup(child)),
      ...group.children.filter(isGroup).map(tidy),
    ],
  });
  // The root is the block's data, whose settings are no part of the value.
  const {
    saveEndpoint: _to,
    revision: _revision,
    editable: _editable,
    availableFields: _fields,
    ...own
  } = data.asSent();
  return {
    root: read(data, own),
    write,
    tidy,
    newRule: (slots) => ruleOf({ id: newId('new'), ...slots }),
    newGroup: (children) => groupOf({ id: newId('new') }, children),
  };
}

function rooted(root: RootedNode | undefined): RuleFormat {
  function read({ asSent, children }: RootedNode): RuleNode {
    const { comparator, ...rest } = asSent();
    return children
      ? groupOf(asSent(), children.map(read))
      : ruleOf({ ...rest, operator: comparator ?? rest.operator });
  }
  function write(node: RuleNode): Dictionary {
    if (isGroup(node))
      return { ...node.sent, operator: operatorOf(node, true), children: node.children.map(write) };
    const { operator, ...rest } = node.slots;
    return { ...rest, comparator: operator };
  }
  const top = root && read(root);
  return {
    root: top && isGroup(top) ? top : groupOf({}, top ? [top] : []),
    write: (group) => ({ root: write(group) }),
    newRule: ruleOf,
    newGroup: (children) => groupOf({}, children),
  };
}
