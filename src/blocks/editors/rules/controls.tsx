import { ChevronDown } from 'lucide';
import type { ReactNode } from 'react';
import { useTranslator } from '../../../i18n/react/context.ts';
import { isOn, toText, type Dictionary } from '../../../lib/values.ts';
import { BOX, CONTROL } from '../../../ui/control-look.ts';
import { Dropdown, DROPDOWN_ROW } from '../../../ui/dropdown.tsx';
import { Glyph } from '../../../ui/icons/glyph.tsx';
import { Select } from '../../../ui/select.tsx';
import { TextInput } from '../../../ui/text-input.tsx';
import { DateInput, NumberInput, TypedInput } from '../../../ui/typed-inputs.tsx';
import type { Rule } from './model.ts';
import type { AvailableField } from './reader.ts';
import { arityOf, fieldOf, operatorsOf, operatorText, startingSlots } from './vocabulary.ts';

interface RuleControlsProps {
  rule: Rule;
  fields: readonly AvailableField[];
  /** `run` names the input that is being typed in. */
  onChange: (rule: Rule, run?: string) => void;
  /** Marks a value that is missing. */
  isChecked?: boolean;
}

/** A rule's field, operator and value, side by side, for a parent that wraps them. */
export function RuleControls({ rule, fields, onChange, isChecked }: RuleControlsProps): ReactNode {
  const translator = useTranslator();
  const { ui, label } = translator;
  const { slots } = rule;
  const field = fieldOf(slots, fields);
  const operator = toText(slots.operator);
  const set = (changes: Dictionary, run?: string, problem?: string): void =>
    onChange({ ...rule, slots: { ...slots, ...changes }, problem }, run && rule.uid + run);

  function setOperator(next: string): void {
    const arity = arityOf(next);
    const values = [slots.value].flat().filter((item) => toText(item) !== '');
    set(
      { operator: next, value: arity === 'none' ? null : arity === 'many' ? values : (values[0] ?? '') },
      undefined,
      arity === 'none' ? undefined : rule.problem,
    );
  }

  return (
    <>
      {fields.length > 0 ? (
        <Choice
          name={ui('rules.field')}
          value={field.key}
          options={fields.map((other) => ({ value: other.key, text: label(other.label) }))}
          onChange={(key) => set(startingSlots(fields.find((other) => other.key === key)))}
        />
      ) : (
        <Words
          name={ui('rules.field')}
          value={field.key}
          isInvalid={isChecked && field.key === ''}
          onChange={(key) => set({ field: key }, 'field', rule.problem)}
        />
      )}
      <Choice
        name={ui('rules.operator')}
        value={operator}
        options={operatorsOf(field, operator).map((name) => ({
          value: name,
          text: operatorText(name, translator),
        }))}
        onChange={setOperator}
      />
      {arityOf(operator) !== 'none' && (
        <ValueControl
          field={field}
          value={slots.value}
          isList={arityOf(operator) === 'many' || Array.isArray(slots.value)}
          isInvalid={isChecked && (rule.problem !== undefined || toText(slots.value).trim() === '')}
          onChange={(value, problem) =>
            set({ value }, field.options.length > 0 ? undefined : 'value', problem)
          }
        />
      )}
      {isChecked && rule.problem && <span className="text-xs text-destructive">{rule.problem}</span>}
    </>
  );
}

interface ValueProps {
  field: AvailableField;
  value: unknown;
  isList: boolean;
  isInvalid?: boolean;
  onChange: (value: unknown, problem?: string) => void;
}

function ValueControl({ field, value, isList, isInvalid, onChange }: ValueProps): ReactNode {
  const { ui, label, format } = useTranslator();
  const name = ui('rules.value');
  const options = field.options.map((option) => ({ value: option.value, text: label(option.label) }));
  const typed = { 'aria-label': name, 'aria-invalid': isInvalid, boxClassName: 'w-36', value, onChange };

  if (isList && options.length > 0) {
    const chosen = [value].flat().map(toText).filter(Boolean);
    const texts = chosen.map((item) => options.find((option) => option.value === item)?.text ?? item);
    const summary = (
      <>
        <span className="sr-only">{`${name}: `}</span>
        <bdi className="truncate">{format.list(texts, { type: 'disjunction' }) || ui('form.choose')}</bdi>
        <Glyph shapes={ChevronDown} className="size-4 text-muted-foreground" />
      </>
    );
    return (
      <Dropdown
        name={name}
        summary={summary}
        summaryClassName={`${CONTROL} flex items-center gap-2 ${isInvalid ? 'border-destructive!' : ''}`}
      >
        {options.map((option) => (
          <label key={option.value} className={DROPDOWN_ROW}>
            <input
              type="checkbox"
              className={BOX}
              checked={chosen.includes(option.value)}
              onChange={({ target }) =>
                onChange(
                  target.checked ? [...chosen, option.value] : chosen.filter((item) => item !== option.value),
                )
              }
            />
            <bdi>{option.text}</bdi>
          </label>
        ))}
      </Dropdown>
    );
  }
  if (isList)
    return (
      <TypedInput
        {...typed}
        written={toText(value)}
        dir="auto"
        parse={(text) => [splitList(text, [value].flat())]}
      />
    );
  if (options.length > 0) return <Choice {...{ name, options, isInvalid, onChange }} value={toText(value)} />;
  if (field.type === 'boolean') {
    const answers = [true, false].map((answer) => ({
      value: String(answer),
      text: ui(answer ? 'common.yes' : 'common.no'),
    }));
    return (
      <Choice
        name={name}
        options={answers}
        value={String(isOn(value))}
        onChange={(answer) => onChange(answer === 'true')}
      />
    );
  }
  if (field.type === 'number') return <NumberInput {...typed} boxClassName="w-24" />;
  if (field.type === 'date') return <DateInput {...typed} boxClassName="w-40" />;
  return <Words {...{ name, isInvalid, onChange }} value={toText(value)} />;
}

/** The items between commas. One of those `before` that is still there stays as it was, with any commas of its own. */
function splitList(text: string, before: readonly unknown[]): unknown[] {
  const parts = text.split(',');
  const items: unknown[] = [];
  const lengthOf = (item: unknown): number => toText(item).split(',').length;
  const longestFirst = before.toSorted((a, b) => lengthOf(b) - lengthOf(a));
  const isNext = (item: unknown): boolean =>
    parts.slice(0, lengthOf(item)).join(',').trim() === toText(item).trim();
  while (parts.length > 0) {
    const item = longestFirst.find(isNext) ?? parts[0]?.trim();
    parts.splice(0, lengthOf(item));
    if (item !== '') items.push(item);
  }
  return items;
}

interface SlotProps {
  name: string;
  value: string;
  isInvalid?: boolean;
  onChange: (value: string) => void;
}

/** A value that is not on offer still shows, since it is still saved. */
export function Choice({
  name,
  value,
  options,
  isInvalid,
  onChange,
}: SlotProps & { options: readonly { value: string; text: string }[] }): ReactNode {
  const { ui } = useTranslator();
  return (
    <Select
      aria-label={name}
      aria-invalid={isInvalid}
      boxClassName="max-w-full"
      className="field-sizing-content"
      value={value}
      onChange={({ target }) => onChange(target.value)}
    >
      {options.every((option) => option.value !== value) && (
        <option value={value}>{value || ui('form.choose')}</option>
      )}
      {options.map((option, index) => (
        <option key={index} value={option.value}>
          {option.text}
        </option>
      ))}
    </Select>
  );
}

export function Words({ name, value, isInvalid, onChange }: SlotProps): ReactNode {
  return (
    <TextInput
      aria-label={name}
      aria-invalid={isInvalid}
      placeholder={name}
      dir="auto"
      className={`${CONTROL} w-36`}
      value={value}
      onChange={onChange}
    />
  );
}
