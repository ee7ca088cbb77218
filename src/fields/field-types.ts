import { createElement, type ComponentType } from 'react';
import { form } from '../i18n/messages/form.ts';
import { addOwnText } from '../i18n/shell/own-text.ts';
import { isBlank, isDictionary, own, toNumber, toText } from '../lib/values.ts';
import { fieldComponents, type FieldProps as PublicFieldProps } from '../registry/parts.ts';
import { CONTROL } from '../ui/control-look.ts';
import { onDemand } from '../ui/on-demand.tsx';
import {
  checkColor,
  checkEmail,
  checkNumber,
  checkOtp,
  checkTags,
  checkText,
  checkUrl,
  checkWhole,
  isTooLong,
} from './checks.ts';
import { CheckboxesField, CheckboxField, RadioField, SelectField, SwitchField } from './controls/choice.tsx';
import { DateField, DateTimeField, TimeField } from './controls/dates.tsx';
import { FileField } from './controls/file.tsx';
import { CurrencyField, DurationField, NumberField } from './controls/number.tsx';
import { StaticField } from './controls/read-only.tsx';
import { RatingField, SliderField } from './controls/scales.tsx';
import { OtpField, slugEntry, SlugField } from './controls/shaped-text.tsx';
import { TagsField } from './controls/tags.tsx';
import { ColorField, TextareaField, textField, withSixDigits } from './controls/text.tsx';
import type { Check, FieldProps, FieldType } from './field-type.ts';
import type { FIELD_COMPONENTS } from './names.ts';
import type { Field } from './reader.ts';

addOwnText(form);

/** Of an empty editor with its toolbar, so that nothing moves when it has loaded. */
const RICH_TEXT_HEIGHT = 'h-[calc(--spacing(41)+3px)]';
const MOST_CHECKBOXES = 8;

const toNumberOrNull = (sent: unknown): unknown =>
  isBlank(sent) ? null : isTooLong(sent) ? sent : (toNumber(sent) ?? sent);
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

/** For a control that stands on a library, which loads only for a form that needs it. */
function heavy(
  load: () => Promise<{ default: ComponentType<FieldProps> }>,
  height = '',
): ComponentType<FieldProps> {
  return onDemand(load, () =>
    createElement('div', { 'aria-busy': true, className: `${CONTROL} animate-pulse ${height}` }),
  );
}

const MultiComboboxField = heavy(() => import('./controls/multi-combobox.tsx'));

function MultiselectField(props: FieldProps): ReturnType<typeof createElement> {
  const { variant, options } = props.field.props;
  const isShort = variant === 'auto' ? options.length <= MOST_CHECKBOXES : variant === 'checkbox';
  return createElement(isShort ? CheckboxesField : MultiComboboxField, props);
}

const decimal: FieldType = { Component: NumberField, initial: toNumberOrNull, checks: [checkNumber] };
const select: FieldType = { Component: SelectField, initial: toOptionValue };
const picker: FieldType = {
  Component: heavy(() => import('./controls/combobox.tsx')),
  initial: toOptionValue,
};
const toggle: FieldType = { initial: toBoolean, isInline: true, isNeverMissing: true };

/** By a field's `component`. */
const FIELD_TYPES: Readonly<Record<string, FieldType>> = {
  text: line('text'),
  email: line('email', checkEmail),
  url: line('url', checkUrl),
  password: { ...line('password'), isSecret: true },
  textarea: { Component: TextareaField, checks: [checkText] },
  color: { Component: ColorField, initial: (sent) => withSixDigits(toText(sent)), checks: [checkColor] },
  slug: { Component: SlugField, checks: [checkText], derive: slugEntry },
  otp: { Component: OtpField, checks: [checkOtp], isSecret: true },
  int: { ...decimal, checks: [checkWhole, checkNumber] },
  float: decimal,
  currency: { ...decimal, Component: CurrencyField },
  slider: {
    Component: SliderField,
    initial: (sent) => (Array.isArray(sent) ? sent.map(toNumberOrNull) : toNumberOrNull(sent)),
  },
  rating: { Component: RatingField, initial: toNumberOrNull },
  select,
  native_select: select,
  radio: { Component: RadioField, initial: toOptionValue },
  multiselect: { Component: MultiselectField, initial: toOptionValues },
  autocomplete: picker,
  entity_picker: picker,
  tags: { Component: TagsField, initial: toOptionValues, checks: [checkTags] },
  checkbox: { ...toggle, Component: CheckboxField },
  switch: { ...toggle, Component: SwitchField },
  date: { Component: DateField },
  datetime: { Component: DateTimeField },
  time: { Component: TimeField },
  duration: { Component: DurationField },
  date_range: { Component: heavy(() => import('./controls/date-range.tsx')) },
  phone: { Component: heavy(() => import('./controls/phone.tsx')), isAdvisory: true },
  document: { Component: heavy(() => import('./controls/document.tsx')), isAdvisory: true },
  richtext: {
    Component: heavy(() => import('./controls/rich-text.tsx'), RICH_TEXT_HEIGHT),
    checks: [checkText],
  },
  file: { Component: FileField, isSecret: true },
  static: { Component: StaticField, isNeverMissing: true },
  hidden: { isHidden: true },
} satisfies Record<(typeof FIELD_COMPONENTS)[number], FieldType>;

const ofAnApp: FieldType = {
  checks: [(value, ...rest) => (typeof value === 'string' ? checkText(value, ...rest) : undefined)],
};
const unknown: FieldType = { isNeverMissing: true };

// A built-in field is only ever given props that the reader has been through.
fieldComponents.registerDefaults(
  Object.fromEntries(
    Object.entries(FIELD_TYPES).flatMap(([name, { Component }]) =>
      Component ? [[name, Component as ComponentType<PublicFieldProps>]] : [],
    ),
  ),
);

/** An app's component under a built-in name keeps that name's initial value and checks. */
export function typeOf({ component }: Field): FieldType {
  return own(FIELD_TYPES, component) ?? (fieldComponents.find(component) ? ofAnApp : unknown);
}
