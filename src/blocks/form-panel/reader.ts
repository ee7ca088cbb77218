import * as v from 'valibot';
import { condition } from '../../contract/condition.ts';
import { label, labelOrEmpty, type Label } from '../../contract/label.ts';
import { adapt, dictionary, flag, list, map, number, shape, text, wordOr } from '../../contract/schema.ts';
import { isBlank, isDictionary, type Dictionary } from '../../lib/values.ts';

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

const fieldProps = shape({
  label: labelOrEmpty,
  placeholder: labelOrEmpty,
  helpText: labelOrEmpty,
  required: flag,
  disabled: flag,
  readOnly: flag,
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
  // The rest belong to some components only.
  options: list(option),
  rows: v.optional(number, 4),
  min: v.optional(number),
  max: v.optional(number),
  autocompleteHref: v.optional(text),
  autocompleteMinChars: v.optional(number, 2),
  entityDisplayField: v.optional(text, 'label'),
  entitySubtitleField: v.optional(text, 'subtitle'),
  entityAvatarField: v.optional(text, 'avatarUrl'),
  initialOption: v.optional(option),
});

const field = shape({
  kind: v.optional(v.literal('field'), 'field'),
  key: text,
  component: v.optional(text, 'text'),
  props: v.optional(fieldProps, {}),
});

export type Option = v.InferOutput<typeof option>;
export type Field = v.InferOutput<typeof field>;
export type FormNode =
  | Field
  | { kind: 'header'; label: Label }
  | { kind: 'section'; label: Label; defaultCollapsed: boolean; children: FormNode[] }
  | { kind: 'group'; columns: number; children: FormNode[] };

const node: v.GenericSchema<unknown, FormNode> = v.lazy((input) => {
  const { kind, component } = isDictionary(input) ? input : {};
  if (kind === 'section') return section;
  if (kind === 'group') return group;
  return kind === 'header' || component === 'header' ? header : field;
});

const header = shape({ kind: v.literal('header'), label: labelOrEmpty }, (raw) => ({
  kind: 'header',
  label: isDictionary(raw.props) ? raw.props.label : raw.label,
}));
const section = shape({
  kind: v.literal('section'),
  label: labelOrEmpty,
  defaultCollapsed: flag,
  children: list(node),
});
const group = shape({ kind: v.literal('group'), columns: v.optional(number, 1), children: list(node) });

const serverError = adapt(
  (input) => (isDictionary(input) ? input : { message: input }),
  shape({
    message: v.optional(text, ''),
    key: v.optional(text),
    domain: v.optional(text, 'validators'),
    params: v.optional(dictionary),
  }),
);

/** By field key; `_` is the whole form. */
export const formErrors = map(
  adapt((input) => [input].flat().filter((item) => !isBlank(item)), v.array(serverError)),
);

export const formPanel = shape(
  {
    action: v.optional(text),
    method: wordOr('post', ['post', 'put', 'patch']),
    schema: list(node),
    values: v.optional(dictionary, () => ({})),
    errors: formErrors,
    meta: v.optional(
      shape({
        submitLabel: labelOrEmpty,
        cancelLabel: labelOrEmpty,
        cancelHref: v.optional(text),
        validation: wordOr('both', ['both', 'client', 'server']),
      }),
      {},
    ),
    submit: v.optional(
      shape({ label: v.optional(label), intent: wordOr('primary', ['primary', 'danger']) }),
      {},
    ),
  },
  (raw) => ({
    schema: raw.schema ?? (Array.isArray(raw.groups) ? raw.groups.map(sectionOfGroup) : undefined),
  }),
);

export type FormPanelData = v.InferOutput<typeof formPanel>;
export type FormErrors = v.InferOutput<typeof formErrors>;

export function fieldsOf(nodes: readonly FormNode[]): Field[] {
  return nodes.flatMap((item) => {
    if (item.kind === 'header') return [];
    return item.kind === 'field' ? [item] : fieldsOf(item.children);
  });
}

/** The documented `groups` form, whose fields are flat and name their component in `type`. */
function sectionOfGroup(input: unknown): unknown {
  if (!isDictionary(input)) return input;
  const toNode = (props: Dictionary): Dictionary => ({
    key: props.key,
    component: props.type === 'number' ? 'float' : props.type,
    props,
  });
  const fields: unknown[] = Object.values(input.fields ?? []);
  return {
    kind: 'section',
    label: input.title,
    children: fields.map((item) => (isDictionary(item) ? toNode(item) : item)),
  };
}
