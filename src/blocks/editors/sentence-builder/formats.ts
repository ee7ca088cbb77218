import { toText } from '../../../lib/values.ts';
import { groupOf, isGroup, ruleOf, rulesIn } from '../rules/model.ts';
import type { RuleFormat } from '../rules/use-rules.ts';
import { arityOf } from '../rules/vocabulary.ts';
import { newId } from '../shared/keeping.ts';
import type { SentenceBuilderData } from './reader.ts';

/** Whether the rules are one flat list, and not groups. */
export function isFlat(data: SentenceBuilderData): boolean {
  const sent = data.asSent();
  return !('groups' in sent) && ('rules' in sent || 'template' in sent);
}

export function formatOf(data: SentenceBuilderData): RuleFormat {
  return isFlat(data) ? flat(data) : grouped(data);
}

/** Any group may match, and within a group every rule must. */
function grouped({ groups }: SentenceBuilderData): RuleFormat {
  const read = groups.map(({ asSent, rules }) =>
    groupOf(
      asSent(),
      rules.map((rule) => ruleOf(rule.asSent())),
    ),
  );
  return {
    root: groupOf({}, read, 'or'),
    write: ({ children }) => ({
      groups: children
        .filter(isGroup)
        .map((group) => ({ ...group.sent, rules: rulesIn(group).map(({ slots }) => slots) })),
    }),
    newRule: (slots) => ruleOf({ id: newId('new'), ...slots }),
    newGroup: (children) => groupOf({ id: newId('new') }, children),
  };
}

function flat({ rules, slots, template }: SentenceBuilderData): RuleFormat {
  const first = Object.fromEntries(
    Object.entries(slots).map(([name, { options }]) => [name, options[0]?.value ?? '']),
  );
  return {
    root: groupOf({}, [
      groupOf(
        {},
        rules.map((rule) => ruleOf(rule.asSent())),
      ),
    ]),
    write: (root) => ({ rules: rulesIn(root).map((rule) => rule.slots) }),
    newRule: (usual) => ruleOf(template ? first : usual),
    newGroup: (children) => groupOf({}, children),
    isComplete: template
      ? (rule) =>
          Object.keys(slots).every(
            (name) =>
              toText(rule.slots[name]).trim() !== '' ||
              (name === 'value' && arityOf(rule.slots.operator) === 'none'),
          )
      : undefined,
  };
}
