import * as v from 'valibot';
import { condition } from '../contract/condition.ts';
import { labelOrEmpty } from '../contract/label.ts';
import { optionList } from '../contract/options.ts';
import { adapt, flag, map, number, openShape, shape, text, word, wordOr } from '../contract/schema.ts';
import { isDictionary, own, toText, type Dictionary } from '../lib/values.ts';

export const option = adapt(
  (input) => (isDictionary(input) ? input : { value: input }),
  shape(
    {
      value: v.optional(
        adapt((input) => (typeof input === 'boolean' ? Number(input) : input), text),
        '',
      ),
      label: labelOrEmpty,
      subtitle: labelOrEmpty,
      avatarUrl: v.optional(text),
    },
    (raw) => ({ label: raw.label ?? raw.value }),
  ),
);

/** A record that an entity_picker has found or starts with, in an option's words. `props` may name its fields. */
export function entityAsOption(item: unknown, props: Dictionary): unknown {
  if (!isDictionary(item)) return item;
  const named = (prop: string): unknown => own(item, toText(props[prop]));
  return {
    value: item.value ?? item.id,
    label: named('entityDisplayField') ?? item.label ?? item.name ?? item.title,
    subtitle: named('entitySubtitleField') ?? item.subtitle,
    avatarUrl: named('entityAvatarField') ?? item.avatarUrl,
  };
}

const common = {
  label: labelOrEmpty,
  placeholder: labelOrEmpty,
  helpText: labelOrEmpty,
  required: flag,
  disabled: flag,
  readOnly: flag,
  /** Lodger's own addition: keeps the value out of drafts. */
  sensitive: flag,
  validation: v.optional(
    shape({
      minLength: v.optional(number),
      maxLength: v.optional(number),
      pattern: v.optional(text),
      patternMessage: labelOrEmpty,
    }),
    {},
  ),
  visible_when: v.optional(condition),
  hidden_when: v.optional(condition),
  disabled_when: v.optional(condition),
  required_when: v.optional(condition),
};

const builtInEntries = {
  ...common,
  options: optionList(option),
  variant: wordOr('auto', ['auto', 'checkbox', 'combobox']),
  rows: v.optional(number, 4),
  min: v.optional(number),
  max: v.optional(number),
  step: v.optional(number),
  multiple: flag,
  sourceField: v.optional(text),
  prefix: v.optional(text),
  maxLength: v.optional(number, 6),
  pattern: wordOr('digits', ['digits', 'alphanumeric']),
  groupSize: v.optional(number),
  currency: v.optional(text, 'BRL'),
  currencyLocale: v.optional(text),
  maxRating: v.optional(number, 5),
  maxTags: v.optional(number),
  operator: v.optional(word(['is', 'before', 'after', 'between'])),
  defaultCountry: v.optional(text),
  fixedCountry: v.optional(v.union([v.boolean(), text])),
  documentType: v.optional(text, 'generic'),
  documentScope: wordOr('any', ['person', 'company', 'any']),
  documentMasks: map(shape({ pattern: text, maxLength: v.optional(number), placeholder: v.optional(text) })),
  accept: v.optional(text),
  maxFiles: v.optional(number, 10),
  maxSize: v.optional(number, 10 * 1024 ** 2),
  autocompleteHref: v.optional(text),
  autocompleteMinChars: v.optional(number, 2),
  entityDisplayField: v.optional(text, 'label'),
  entitySubtitleField: v.optional(text, 'subtitle'),
  entityAvatarField: v.optional(text, 'avatarUrl'),
  initialOption: v.optional(option),
};
const builtInProps = openShape(builtInEntries, (raw) => ({
  initialOption: entityAsOption(raw.initialOption, raw),
}));

/** The components that have props of their own. Any other may use those names for something else. */
const WITH_OWN_PROPS = new Set(
  `textarea slug otp int float currency slider rating select native_select radio multiselect autocomplete
  entity_picker tags date_range phone document file`.split(/\s+/),
);

const fieldWith = <Props extends v.GenericSchema<object | undefined>>(props: Props) =>
  shape({
    kind: v.optional(v.literal('field'), 'field'),
    key: text,
    component: v.optional(text, 'text'),
    props,
  });

const builtInField = fieldWith(v.optional(builtInProps, {}));
const DEFAULTS = v.parse(builtInProps, {});
const otherField = v.pipe(
  fieldWith(v.optional(openShape(common), {})),
  v.transform((read): Field => ({ ...read, props: { ...DEFAULTS, ...read.props } })),
);

/** The props that some built-in component reads. */
export const isKnownProp = (name: string): boolean => Object.hasOwn(builtInEntries, name);

export type Option = v.InferOutput<typeof option>;
export type Field = v.InferOutput<typeof builtInField>;

export function fieldReaderFor(component: unknown): v.GenericSchema<unknown, Field> {
  return WITH_OWN_PROPS.has(toText(component)) ? builtInField : otherField;
}
