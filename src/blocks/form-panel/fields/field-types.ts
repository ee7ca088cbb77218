import { isBlank, isDictionary, own, toNumber, toText } from '../../../lib/values.ts';
import type { Field } from '../reader.ts';
import { checkColor, checkEmail, checkNumber, checkText, checkUrl, checkWhole } from './checks.ts';
import { CheckboxField, MultiselectField, RadioField, SelectField, SwitchField } from './choice.tsx';
import type { Check, FieldType } from './field-type.ts';
import { NumberField } from './number.tsx';
import { PickerField } from './picker.tsx';
import { NotEditableField, StaticField } from './read-only.tsx';
import { ColorField, DateField, TextareaField, textField } from './text.tsx';

const toNumberOrNull = (sent: unknown): unknown => (isBlank(sent) ? null : (toNumber(sent) ?? sent));
const toBoolean = (sent: unknown): boolean => !['', '0', 'false'].includes(toText(sent));
const toOptionValue = (sent: unknown): string => toText(typeof sent === 'boolean' ? Number(sent) : sent);

function toOptionValues(sent: unknown): string[] {
  return (isDictionary(sent) ? Object.values(sent) : [sent].flat())
    .filter((item) => !isBlank(item))
    .map(toOptionValue);
}

function line(type: string, ...checks: Check[]): FieldType {
  return { Component: textField(type), checks: [...checks, checkText] };
}

function notEditable(whenMissing: unknown): FieldType {
  return { Component: NotEditableField, initial: (sent) => sent ?? whenMissing, isNeverMissing: true };
}

const textarea: FieldType = { Component: TextareaField, checks: [checkText] };
const decimal: FieldType = { Component: NumberField, initial: toNumberOrNull, checks: [checkNumber] };
const select: FieldType = { Component: SelectField, initial: toOptionValue };
const picker: FieldType = { Component: PickerField, initial: toOptionValue };
const toggle: FieldType = { initial: toBoolean, isInline: true, isNeverMissing: true };
const unknown = notEditable('');

/** By a field's `component`. */
const FIELD_TYPES: Readonly<Record<string, FieldType>> = {
  text: line('text'),
  email: line('email', checkEmail),
  url: line('url', checkUrl),
  password: line('password'),
  textarea,
  color: { Component: ColorField, checks: [checkColor] },
  int: { ...decimal, checks: [checkWhole, checkNumber] },
  float: decimal,
  select,
  native_select: select,
  radio: { Component: RadioField, initial: toOptionValue },
  multiselect: { Component: MultiselectField, initial: toOptionValues },
  checkbox: { ...toggle, Component: CheckboxField },
  switch: { ...toggle, Component: SwitchField },
  date: { Component: DateField },
  datetime: { Component: DateField },
  time: { Component: DateField },
  autocomplete: picker,
  entity_picker: picker,
  static: { Component: StaticField, isNeverMissing: true },
  hidden: {},

  // These have no control of their own, and borrow one that keeps their value whole.
  slug: line('text'),
  otp: line('text'),
  phone: line('tel'),
  document: line('text'),
  richtext: textarea,
  currency: decimal,
  slider: notEditable(null),
  rating: notEditable(null),
  tags: notEditable([]),
};

export function typeOf({ component }: Field): FieldType {
  return own(FIELD_TYPES, component) ?? unknown;
}
