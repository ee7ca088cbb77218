import { Plus } from 'lucide';
import type { ReactNode } from 'react';
import { toOptions } from '../../../contract/options.ts';
import { useTranslator } from '../../../i18n/react/context.ts';
import { isDictionary, type Dictionary } from '../../../lib/values.ts';
import { Button } from '../../../ui/button.tsx';
import { BOX, CONTROL } from '../../../ui/control-look.ts';
import { Glyph } from '../../../ui/icons/glyph.tsx';
import { TextInput } from '../../../ui/text-input.tsx';
import { RuleControls } from '../rules/controls.tsx';
import { startingSlots } from '../rules/vocabulary.ts';
import { RemoveButton, Setting } from '../shared/frame.tsx';
import { newId } from '../shared/keeping.ts';
import type { Aside } from '../shared/use-editor.ts';
import { asRuleField, hasOptions } from './model.ts';
import type { BuiltField } from './reader.ts';

interface SettingsProps {
  field: BuiltField;
  others: readonly BuiltField[];
  onChange: (changes: Dictionary, aside?: Aside & { run?: string }) => void;
}

export function Settings({ field, others, onChange }: SettingsProps): ReactNode {
  const { ui, label } = useTranslator();
  const testable = others.map(asRuleField);
  const when = field.asSent().visible_when;

  return (
    <div className="grid grid-cols-1 gap-3 border-t p-3">
      {(['label', 'placeholder', 'helpText'] as const).map((key) => (
        <Setting key={key} name={ui(`builder.${key}`)}>
          <TextInput
            dir="auto"
            className={CONTROL}
            value={label(field[key])}
            onChange={(text) => onChange({ [key]: text }, { run: field.id + key })}
          />
        </Setting>
      ))}
      {hasOptions(field.type) && <Options field={field} onChange={onChange} />}
      <Check
        name={ui('builder.required')}
        isOn={field.required}
        onChange={(required) => onChange({ required })}
      />
      {(testable.length > 0 || field.visible_when) && (
        <Check
          name={ui('builder.conditional')}
          isOn={field.visible_when !== undefined}
          onChange={(isOn) => onChange({ visible_when: isOn ? startingSlots(testable[0]) : undefined })}
        />
      )}
      {isDictionary(when) && (
        <div className="flex flex-wrap items-center gap-1.5">
          <RuleControls
            isChecked
            rule={{ uid: field.id, slots: when }}
            fields={testable}
            onChange={({ slots }, run) => slots.field !== '' && onChange({ visible_when: slots }, { run })}
          />
        </div>
      )}
    </div>
  );
}

/** An option keeps its value when its label changes, so that stored answers and conditions still fit. */
function Options({ field, onChange }: Omit<SettingsProps, 'others'>): ReactNode {
  const { ui, label, format } = useTranslator();
  const sent: unknown[] = Object.values(toOptions(field.asSent().options) ?? []);
  const nameAt = (index: number): string => ui('builder.option', { number: format.number(index + 1) });
  const textAt = (index: number): string =>
    isDictionary(sent[index]) && sent[index].label === '' ? '' : label(field.options[index]?.label);

  function rename(index: number, text: string): void {
    const option = sent[index];
    onChange(
      { options: sent.with(index, { ...(isDictionary(option) ? option : { value: option }), label: text }) },
      { run: `${field.id}:${index}` },
    );
  }
  function add(): void {
    const value = newId('option');
    onChange(
      { options: [...sent, { value, label: nameAt(sent.length) }] },
      { focus: `[data-option="${sent.length}"]` },
    );
  }

  return (
    <div role="group" aria-label={ui('builder.options')} className="space-y-1">
      <p className="text-xs font-medium text-muted-foreground">{ui('builder.options')}</p>
      {sent.map((_, index) => (
        <div key={index} className="flex items-center gap-1">
          <TextInput
            dir="auto"
            data-option={index}
            aria-label={nameAt(index)}
            className={`${CONTROL} min-w-0 flex-1`}
            value={textAt(index)}
            onChange={(text) => rename(index, text)}
          />
          <RemoveButton
            name={nameAt(index)}
            onClick={() => onChange({ options: sent.toSpliced(index, 1) }, { say: ui('editor.removed') })}
          />
        </div>
      ))}
      <Button intent="ghost" size="sm" icon={<Glyph shapes={Plus} />} onClick={add}>
        {ui('builder.add_option')}
      </Button>
    </div>
  );
}

function Check({
  name,
  isOn,
  onChange,
}: {
  name: string;
  isOn: boolean;
  onChange: (isOn: boolean) => void;
}): ReactNode {
  return (
    <label className="flex min-h-6 w-fit items-center gap-2">
      <input
        type="checkbox"
        className={BOX}
        checked={isOn}
        onChange={({ target }) => onChange(target.checked)}
      />
      {name}
    </label>
  );
}
