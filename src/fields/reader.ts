import * as v from 'valibot';
import { condition } from '../contract/condition.ts';
import { label, labelOrEmpty } from '../contract/label.ts';
import { optionList } from '../contract/options.ts';
import { adapt, boolean, flag, map, number, openShape, shape, text, word } from '../contract/schema.ts';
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

/** With no defaults, which are each type's own. */
const builtInEntries = {
  ...common,
  options: optionList(option),
  variant: v.optional(word(['auto', 'checkbox', 'combobox'])),
  rows: v.optional(number),
  min: v.optional(number),
  max: v.optional(number),
  step: v.optional(number),
  multiple: v.optional(boolean),
  sourceField: v.optional(text),
  prefix: v.optional(text),
  maxLength: v.optional(number),
  pattern: v.optional(word(['digits', 'alphanumeric'])),
  groupSize: v.optional(number),
  currency: v.optional(text),
  currencyLocale: v.optional(text),
  maxRating: v.optional(number),
  maxTags: v.optional(number),
  operator: v.optional(word(['is', 'before', 'after', 'between'])),
  defaultCountry: v.optional(text),
  fixedCountry: v.optional(v.union([v.boolean(), text])),
  documentType: v.optional(text),
  documentScope: v.optional(word(['person', 'company', 'any'])),
  documentMasks: v.optional(
    map(shape({ pattern: text, maxLength: v.optional(number), placeholder: v.optional(text) })).wrapped,
  ),
  accept: v.optional(text),
  maxFiles: v.optional(number),
  maxSize: v.optional(number),
  autocompleteHref: v.optional(text),
  autocompleteMinChars: v.optional(number),
  entityDisplayField: v.optional(text),
  entitySubtitleField: v.optional(text),
  entityAvatarField: v.optional(text),
  initialOption: v.optional(option),
  // The rest are Lodger's own additions.
  optionsHref: v.optional(text),
  decimals: v.optional(number),
  append: v.optional(boolean),
  addLabel: v.optional(label),
  itemLabel: v.optional(label),
  keyLabel: v.optional(label),
  valueLabel: v.optional(label),
};
const builtInProps = openShape(builtInEntries, (raw) => ({
  initialOption: entityAsOption(raw.initialOption, raw),
}));

/** The components that have props of their own. Any other may use those names for something else. */
const WITH_OWN_PROPS = new Set(
  `textarea slug otp int float number currency slider rating select native_select radio multiselect autocomplete
  entity_picker tags date_range phone document file key_value`.split(/\s+/),
);

const fieldWith = <Props extends v.GenericSchema<object | undefined>>(props: Props) =>
  shape({
    kind: v.optional(v.literal('field'), 'field'),
    key: text,
    component: v.optional(text, 'text'),
    props,
  });

const builtInField = fieldWith(v.optional(builtInProps, {}));
function withoutOptions<Read extends { props: object }>(read: Read): Read & { props: { options: Option[] } } {
  return { ...read, props: { options: [], ...read.props } };
}

const otherField = v.pipe(fieldWith(v.optional(openShape(common), {})), v.transform(withoutOptions));

/** @param schema Reads the nodes of an item, which are the form's to know. */
export function repeaterOf(
  schema: v.OptionalSchema<v.GenericSchema, () => []>,
): v.GenericSchema<unknown, Field> {
  const { min, max, addLabel, itemLabel } = builtInEntries;
  // An app may have a component of this name, with a schema of its own kind.
  const props = openShape({ ...common, min, max, addLabel, itemLabel, schema }, (raw) => ({
    schemaAsSent: raw.schema,
  }));
  return v.pipe(fieldWith(v.optional(props, {})), v.transform(withoutOptions));
}

/** The props that some built-in component reads. */
export const isKnownProp = (name: string): boolean => Object.hasOwn(builtInEntries, name);

export type Option = v.InferOutput<typeof option>;
export type Field = v.InferOutput<typeof builtInField>;

/** A consent must be given, unless the backend says when. */
const consentField = v.pipe(
  fieldWith(
    v.optional(
      openShape(common, (raw) => ({ required: raw.required ?? !raw.required_when })),
      {},
    ),
  ),
  v.transform(withoutOptions),
);

export function fieldReaderFor(component: unknown): v.GenericSchema<unknown, Field> {
  if (component === 'consent') return consentField;
  return WITH_OWN_PROPS.has(toText(component)) ? builtInField : otherField;
}
