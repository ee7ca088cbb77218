import { useState } from 'react';
import { useTranslator } from '../../../i18n/react/context.ts';
import type { Dictionary } from '../../../lib/values.ts';
import type { Move } from '../reorder/index.tsx';
import { useEditor, type Editor } from '../shared/use-editor.ts';
import {
  appended,
  moved,
  replaced,
  rulesIn,
  extentOfRules,
  type Group,
  type Rule,
  type RuleNode,
} from './model.ts';
import type { AvailableField } from './reader.ts';
import { describe, isComplete, startingSlots } from './vocabulary.ts';

/** One of the published forms of a set of rules. */
export interface RuleFormat {
  root: Group;
  write: (root: Group) => Dictionary;
  newRule: (slots: Dictionary) => Rule;
  newGroup: (children: RuleNode[]) => Group;
  /** Puts a tree in the order that saving would. */
  tidy?: (root: Group) => Group;
  /** @default it has a field, and a value where its operator takes one */
  isComplete?: (rule: Rule) => boolean;
}

export interface Rules {
  editor: Editor<Group>;
  fields: readonly AvailableField[];
  /** A save was tried, so what is incomplete is marked. */
  isChecked: boolean;
  describe: (node: RuleNode) => string;
  move: (root: Group, move: Move) => Group;
  update: (node: RuleNode, run?: string) => void;
  add: (group: Group, what: 'rule' | 'group') => void;
  /** With `heirs`, they take its place. */
  remove: (node: RuleNode, ...heirs: RuleNode[]) => void;
}

type Data = Parameters<typeof useEditor>[0]['data'] & { availableFields: AvailableField[] };

/** The one rule model, under the condition tree and the sentence builder. */
export function useRules(format: RuleFormat, data: Data, isPartial: boolean): Rules {
  const translator = useTranslator();
  const { ui } = translator;
  const fields = data.availableFields;
  const [isChecked, setChecked] = useState(false);
  const plain = useEditor({
    sent: format.root,
    data,
    isPartial,
    write: format.write,
    extentOf: extentOfRules,
    check(root) {
      const isSound = rulesIn(root).every(format.isComplete ?? isComplete);
      setChecked(!isSound);
      return isSound ? undefined : ui('rules.incomplete');
    },
  });
  const editor: Editor<Group> = {
    ...plain,
    change: (root, aside) => plain.change(format.tidy?.(root) ?? root, aside),
  };
  const root = editor.value;

  return {
    editor,
    fields,
    isChecked,
    describe: (node) => describe(node, fields, translator),
    move(from, move) {
      const order = (tree: Group): string => JSON.stringify(tree, ['uid', 'children']);
      const next = moved(from, move);
      return order(format.tidy?.(next) ?? next) === order(from) ? from : next;
    },
    update: (node, run) => editor.change(replaced(root, node.uid, node), { run }),
    add(group, what) {
      const rule = format.newRule(startingSlots(fields[0]));
      const focus = `[data-item="${rule.uid}"] :is(select, input)`;
      editor.change(appended(root, group, what === 'rule' ? rule : format.newGroup([rule])), {
        focus,
        say: ui('editor.added'),
      });
    },
    remove: (node, ...heirs) =>
      editor.change(replaced(root, node.uid, ...heirs), { say: ui('editor.removed') }),
  };
}
