import * as v from 'valibot';
import { formErrors } from '../../contract/form-errors.ts';
import { label, labelOrEmpty, type Label } from '../../contract/label.ts';
import { boolean, dictionary, flag, list, number, shape, text, wordOr } from '../../contract/schema.ts';
import { fieldReaderFor, type Field } from '../../fields/reader.ts';
import { asDictionary, isDictionary, type Dictionary } from '../../lib/values.ts';

export type FormNode =
  | Field
  | { kind: 'header'; label: Label }
  | { kind: 'section'; label: Label; defaultCollapsed: boolean; children: FormNode[] }
  | { kind: 'group'; columns: number; children: FormNode[] };

const node: v.GenericSchema<unknown, FormNode> = v.lazy((input) => {
  const { kind, component } = asDictionary(input);
  if (kind === 'section') return section;
  if (kind === 'group') return group;
  return kind === 'header' || component === 'header' ? header : fieldReaderFor(component);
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

const step = shape({ label: labelOrEmpty, fields: list(text), help: labelOrEmpty });

export const formPanel = shape(
  {
    action: v.optional(text),
    method: wordOr('post', ['post', 'put', 'patch']),
    schema: list(node),
    values: v.optional(dictionary, () => ({})),
    errors: formErrors,
    steps: list(step),
    multiStep: flag,
    meta: v.optional(
      shape({
        submitLabel: labelOrEmpty,
        cancelLabel: labelOrEmpty,
        cancelHref: v.optional(text),
        validation: wordOr('both', ['both', 'client', 'server']),
        multiStep: flag,
        // These two are Lodger's own additions.
        draft: v.optional(boolean, true),
        guard: v.optional(boolean, true),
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
