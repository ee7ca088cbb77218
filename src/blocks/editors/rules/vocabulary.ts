import type { Translator } from '../../../i18n/shell/translator.ts';
import { isOn, own, toNumber, toText, type Dictionary } from '../../../lib/values.ts';
import { isGroup, type Rule, type RuleNode } from './model.ts';
import type { AvailableField } from './reader.ts';

const BY_TYPE = {
  text: ['equals', 'not_equals', 'contains', 'not_contains', 'starts_with', 'empty', 'not_empty'],
  number: ['equals', 'not_equals', 'gt', 'gte', 'lt', 'lte', 'empty', 'not_empty'],
  date: ['equals', 'before', 'after', 'empty', 'not_empty'],
  boolean: ['equals'],
  select: ['equals', 'not_equals', 'in', 'not_in'],
} as const;

type Operator = (typeof BY_TYPE)[keyof typeof BY_TYPE][number];

/** Backends' other spellings. A rule keeps its own. */
const SPELLINGS: Readonly<Record<string, Operator>> = {
  ...Object.fromEntries(
    Object.values(BY_TYPE)
      .flat()
      .map((name) => [name, name]),
  ),
  eq: 'equals',
  is: 'equals',
  '=': 'equals',
  '==': 'equals',
  neq: 'not_equals',
  is_not: 'not_equals',
  '!=': 'not_equals',
  greater_than: 'gt',
  '>': 'gt',
  '>=': 'gte',
  less_than: 'lt',
  '<': 'lt',
  '<=': 'lte',
  is_empty: 'empty',
  is_not_empty: 'not_empty',
  exists: 'not_empty',
};

const meaningOf = (operator: unknown): Operator | undefined => own(SPELLINGS, toText(operator));

/** How many values an operator compares with. */
export function arityOf(operator: unknown): 'none' | 'one' | 'many' {
  const meaning = meaningOf(operator);
  return meaning?.endsWith('empty') ? 'none' : meaning === 'in' || meaning === 'not_in' ? 'many' : 'one';
}

/** One that is not on offer takes its type from the rule's value. */
export function fieldOf({ field, value }: Dictionary, fields: readonly AvailableField[]): AvailableField {
  const key = toText(field);
  const type = typeof value === 'number' ? 'number' : typeof value === 'boolean' ? 'boolean' : 'text';
  return fields.find((other) => other.key === key) ?? { key, label: key, type, options: [], operators: [] };
}

/** With `current` in the place of any that means the same. */
export function operatorsOf({ type, options, operators }: AvailableField, current = ''): string[] {
  const offered: readonly string[] =
    operators.length > 0 ? operators : BY_TYPE[options.length > 0 ? 'select' : type];
  const spelled = offered.map((name) =>
    current && meaningOf(name) && meaningOf(name) === meaningOf(current) ? current : name,
  );
  return [...new Set([...spelled, current])].filter(Boolean);
}

export function startingSlots(field: AvailableField | undefined): Dictionary {
  return {
    field: field?.key ?? '',
    operator: field ? operatorsOf(field)[0] : 'equals',
    value: field?.type === 'boolean' ? true : '',
  };
}

export function isComplete({ slots, problem }: Rule): boolean {
  const hasValue =
    arityOf(slots.operator) === 'none' || !meaningOf(slots.operator) || toText(slots.value).trim() !== '';
  return !problem && toText(slots.field) !== '' && hasValue;
}

export function operatorText(operator: unknown, { ui }: Translator): string {
  const meaning = meaningOf(operator);
  return meaning ? ui(`rules.operator.${meaning}`) : toText(operator).replaceAll('_', ' ');
}

/** A rule, or a group of them, in plain words. */
export function describe(node: RuleNode, fields: readonly AvailableField[], translator: Translator): string {
  const { ui, label, format } = translator;
  if (isGroup(node)) {
    const parts = node.children
      .map((child) => [child, describe(child, fields, translator)] as const)
      .flatMap(([child, text]) =>
        text === ''
          ? []
          : isGroup(child) && child.children.length > 1 && node.children.length > 1
            ? `(${text})`
            : text,
      );
    return format.list(parts, { type: node.join === 'and' ? 'conjunction' : 'disjunction' });
  }

  const { operator, value } = node.slots;
  const field = fieldOf(node.slots, fields);
  function valueText(item: unknown): string {
    const number = field.type === 'number' ? toNumber(item) : undefined;
    const chosen = field.options.find((option) => option.value === toText(item));
    if (chosen) return ui('rules.quoted', { text: label(chosen.label) });
    if (toText(item) === '') return '…';
    if (field.type === 'boolean') return ui(isOn(item) ? 'common.yes' : 'common.no');
    if (number !== undefined) return format.number(number, { maximumFractionDigits: 20 });
    return field.type === 'date' ? format.date(toText(item)) : ui('rules.quoted', { text: toText(item) });
  }
  const values =
    arityOf(operator) === 'none'
      ? ''
      : format.list([value].flat().map(valueText), { type: 'disjunction' }) || '…';
  return ui('rules.sentence', {
    field: label(field.label) || '…',
    operator: operatorText(operator, translator),
    value: values,
  }).trim();
}
