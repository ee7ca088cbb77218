import { Plus, Ungroup } from 'lucide';
import { useMemo, type ReactNode } from 'react';
import { useTranslator } from '../../../i18n/react/context.ts';
import type { BlockProps } from '../../../registry/registries.ts';
import { Button } from '../../../ui/button.tsx';
import { IconButton } from '../../../ui/icon-button.tsx';
import { Glyph } from '../../../ui/icons/glyph.tsx';
import { defineBlock } from '../../shared/define-block.tsx';
import { Board, Grip, ITEM, LIST } from '../reorder/index.tsx';
import { Choice, RuleControls } from '../rules/controls.tsx';
import { isGroup, nodesIn, type Group, type Rule } from '../rules/model.ts';
import { useRules, type Rules } from '../rules/use-rules.ts';
import { Frame, RemoveButton } from '../shared/frame.tsx';
import { formatOf } from './formats.ts';
import { conditionTree, type ConditionTreeData } from './reader.ts';

export default defineBlock(conditionTree, ConditionTree);

function ConditionTree({
  block: { data },
  isPartial,
}: BlockProps<ConditionTreeData> & { isPartial: boolean }): ReactNode {
  const { ui } = useTranslator();
  const rules = useRules(
    useMemo(() => formatOf(data), [data]),
    data,
    isPartial,
  );
  const { editor } = rules;
  return (
    <Frame editor={editor}>
      <Board editor={editor} move={rules.move} className="relative p-3">
        <GroupView group={editor.value} rules={rules} />
      </Board>
      <p className="border-t px-4 py-3 text-muted-foreground">
        <span className="me-2 font-medium text-foreground">{ui('rules.summary')}</span>
        <bdi>{rules.describe(editor.value) || ui('rules.none')}</bdi>
      </p>
    </Frame>
  );
}

function GroupView({ group, rules }: { group: Group; rules: Rules }): ReactNode {
  const { ui, format } = useTranslator();
  const { canEdit, value: root } = rules.editor;
  const isRoot = group === root;
  const name = ui('rules.group', { number: format.number(nodesIn(root).filter(isGroup).indexOf(group) + 1) });
  const joins = (['and', 'or'] as const).map((value) => ({ value, text: ui(`rules.${value}`) }));

  return (
    <div
      role="group"
      aria-label={name}
      data-item={isRoot ? undefined : group.uid}
      data-name={name}
      className={
        isRoot
          ? undefined
          : `${ITEM} rounded-lg border border-s-2 border-s-accent bg-foreground/2 p-1.5 @md:p-2`
      }
    >
      <div className="mb-2 flex items-center gap-1">
        {canEdit && !isRoot && <Grip name={name} />}
        <div className="min-w-0 flex-1">
          <div className="w-fit max-w-full font-medium">
            {canEdit ? (
              <Choice
                name={ui('rules.join')}
                value={group.join}
                options={joins}
                onChange={(join) => rules.update({ ...group, join: join as Group['join'] })}
              />
            ) : (
              ui(`rules.${group.join}`)
            )}
          </div>
        </div>
        {canEdit && !isRoot && (
          <>
            <IconButton
              name={ui('rules.ungroup', { name })}
              shapes={Ungroup}
              onClick={() => rules.remove(group, ...group.children)}
            />
            <RemoveButton name={name} onClick={() => rules.remove(group)} />
          </>
        )}
      </div>
      <div data-list={group.uid} data-name={name} className={`${LIST} rounded-md`}>
        {group.children.map((child) =>
          isGroup(child) ? (
            <GroupView key={child.uid} group={child} rules={rules} />
          ) : (
            <RuleView key={child.uid} rule={child} rules={rules} />
          ),
        )}
      </div>
      {canEdit && (
        <div className="mt-2 flex flex-wrap gap-1">
          {(['rule', 'group'] as const).map((what) => (
            <Button
              key={what}
              intent="ghost"
              size="sm"
              icon={<Glyph shapes={Plus} />}
              onClick={() => rules.add(group, what)}
            >
              {ui(`rules.add_${what}`)}
            </Button>
          ))}
        </div>
      )}
    </div>
  );
}

function RuleView({ rule, rules }: { rule: Rule; rules: Rules }): ReactNode {
  const { editor, fields, isChecked } = rules;
  const name = rules.describe(rule);
  if (!editor.canEdit) {
    return (
      <p className="rounded-md border bg-card px-3 py-2">
        <bdi>{name}</bdi>
      </p>
    );
  }
  return (
    <div
      role="group"
      aria-label={name}
      data-item={rule.uid}
      data-name={name}
      className={`${ITEM} flex items-start gap-1 rounded-md`}
    >
      <Grip name={name} />
      <div className="flex min-w-0 flex-1 flex-wrap items-center gap-1.5">
        <RuleControls {...{ rule, fields, isChecked }} onChange={rules.update} />
      </div>
      <RemoveButton name={name} onClick={() => rules.remove(rule)} />
    </div>
  );
}
