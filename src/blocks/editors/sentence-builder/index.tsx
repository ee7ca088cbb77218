import { Plus } from 'lucide';
import { Fragment, useMemo, type ReactNode } from 'react';
import { useTranslator } from '../../../i18n/react/context.ts';
import { own, toText } from '../../../lib/values.ts';
import type { BlockProps } from '../../../registry/registries.ts';
import { Button } from '../../../ui/button.tsx';
import { Glyph } from '../../../ui/icons/glyph.tsx';
import { defineBlock } from '../../shared/define-block.tsx';
import { Choice, RuleControls, Words } from '../rules/controls.tsx';
import { isGroup, rulesIn, type Group, type Rule } from '../rules/model.ts';
import { useRules, type Rules } from '../rules/use-rules.ts';
import { isComplete, operatorText } from '../rules/vocabulary.ts';
import { Frame, RemoveButton } from '../shared/frame.tsx';
import { Audience } from './audience.tsx';
import { formatOf, isFlat } from './formats.ts';
import { sentenceBuilder, type SentenceBuilderData } from './reader.ts';

export default defineBlock(sentenceBuilder, SentenceBuilder);

function SentenceBuilder({
  block: { data },
  isPartial,
}: BlockProps<SentenceBuilderData> & { isPartial: boolean }): ReactNode {
  const { ui } = useTranslator();
  const format = useMemo(() => formatOf(data), [data]);
  const rules = useRules(format, data, isPartial);
  const { editor } = rules;
  const root = editor.value;
  const question = rulesIn(root).every(format.isComplete ?? isComplete)
    ? JSON.stringify(format.write(root))
    : undefined;
  const audience = (
    <Audience
      sent={data.audienceEstimate}
      endpoint={data.estimateEndpoint}
      isDirty={editor.isDirty}
      question={question}
    />
  );

  return (
    <Frame editor={editor} tools={audience}>
      <div className="relative space-y-2 p-3">
        {rulesIn(root).length === 0 && <p className="px-1 text-muted-foreground">{ui('rules.none')}</p>}
        {root.children.filter(isGroup).map((group, index) => (
          <Fragment key={group.uid}>
            {index > 0 && (
              <p className="px-3 text-xs font-semibold text-accent-strong">{ui('sentence.or')}</p>
            )}
            <Sentence group={group} rules={rules} data={data} />
          </Fragment>
        ))}
        {editor.canEdit && !isFlat(data) && (
          <Button
            intent="ghost"
            size="sm"
            icon={<Glyph shapes={Plus} />}
            onClick={() => rules.add(root, 'group')}
          >
            {ui('sentence.add_alternative')}
          </Button>
        )}
      </div>
    </Frame>
  );
}

interface PartProps {
  rules: Rules;
  data: SentenceBuilderData;
}

function Sentence({ group, rules, data }: PartProps & { group: Group }): ReactNode {
  const { ui } = useTranslator();
  const { editor, fields, isChecked } = rules;
  const all = rulesIn(group);
  // A group with no rule would match everyone.
  const remove = (rule: Rule): void => rules.remove(all.length === 1 && !isFlat(data) ? group : rule);

  return (
    <div className="flex flex-wrap items-center gap-x-1.5 gap-y-2 rounded-lg border bg-foreground/2 p-3 empty:hidden">
      {all.map((rule, index) => {
        const name = rules.describe(rule);
        const lead = index > 0 ? ui(`sentence.${group.join}`) : !data.template && ui('sentence.lead');
        return (
          <div
            key={rule.uid}
            role="group"
            aria-label={name}
            data-item={rule.uid}
            className="flex max-w-full flex-wrap items-center gap-1.5"
          >
            {lead && <span className="text-muted-foreground">{lead}</span>}
            {data.template ? (
              <Template {...{ rule, rules, data }} />
            ) : editor.canEdit ? (
              <RuleControls {...{ rule, fields, isChecked }} onChange={rules.update} />
            ) : (
              <bdi className="min-w-0 font-medium">{name}</bdi>
            )}
            {editor.canEdit && <RemoveButton name={name} onClick={() => remove(rule)} />}
          </div>
        );
      })}
      {editor.canEdit && (
        <Button
          intent="ghost"
          size="sm"
          icon={<Glyph shapes={Plus} />}
          onClick={() => rules.add(group, 'rule')}
        >
          {ui('rules.add_rule')}
        </Button>
      )}
    </div>
  );
}

/** The backend's own sentence, with a control for each `{slot}`. */
function Template({ rule, rules, data }: PartProps & { rule: Rule }): ReactNode {
  const translator = useTranslator();
  const { ui, label } = translator;
  return label(data.template)
    .split(/\{(\w+)\}/)
    .map((part, index) => {
      if (index % 2 === 0)
        return (
          part.trim() && (
            <bdi key={index} className="text-muted-foreground">
              {part.trim()}
            </bdi>
          )
        );
      const slot = own(data.slots, part);
      const value = toText(own(rule.slots, part));
      const options = (slot?.options ?? []).map((option) => ({
        value: option.value,
        text:
          part === 'operator' && option.label === option.value
            ? operatorText(option.value, translator)
            : label(option.label),
      }));
      if (!rules.editor.canEdit)
        return (
          <bdi key={index} className="font-medium">
            {options.find((option) => option.value === value)?.text ?? value}
          </bdi>
        );

      const name =
        label(slot?.label) ||
        (part === 'field' || part === 'operator' || part === 'value' ? ui(`rules.${part}`) : part);
      const given = { name, value, isInvalid: rules.isChecked && value.trim() === '' };
      const set = (run?: string) => (next: string) =>
        rules.update({ ...rule, slots: { ...rule.slots, [part]: next } }, run);
      return options.length > 0 ? (
        <Choice key={index} {...given} options={options} onChange={set()} />
      ) : (
        <Words key={index} {...given} onChange={set(rule.uid + part)} />
      );
    });
}
