import * as v from 'valibot';
import { formErrors } from '../../contract/form-errors.ts';
import { label, labelOrEmpty, type Label } from '../../contract/label.ts';
import { boolean, dictionary, flag, list, number, shape, text, wordOr } from '../../contract/schema.ts';
import { fieldReaderFor, repeaterOf, type Field } from '../../fields/reader.ts';
import { asDictionary, isDictionary, type Dictionary } from '../../lib/values.ts';

/** A repeater's `schema` describes each of its items. */
export type SchemaField = Field & { props: { schema?: unknown; schemaAsSent?: unknown } };

export interface Section<Leaf> {
  kind: 'section';
  id?: string;
  label: Label;
  defaultCollapsed: boolean;
  children: FormNode<Leaf>[];
}

export type FormNode<Leaf = SchemaField> =
  | Leaf
  | Section<Leaf>
  | { kind: 'header'; label: Label }
  | { kind: 'group'; columns: number; children: FormNode<Leaf>[] }
  | { kind: 'tabs'; id?: string; children: Section<Leaf>[] };

const node: v.GenericSchema<unknown, FormNode> = v.lazy((input) => {
  const { kind, component } = asDictionary(input);
  if (kind === 'section') return section;
  if (kind === 'group') return group;
  if (kind === 'tabs') return tabs;
  if (kind === 'header' || component === 'header') return header;
  return component === 'repeater' ? repeater : fieldReaderFor(component);
});

const header = shape({ kind: v.literal('header'), label: labelOrEmpty }, (raw) => ({
  kind: 'header',
  label: isDictionary(raw.props) ? raw.props.label : raw.label,
}));
const sectionEntries = {
  id: v.optional(text),
  label: labelOrEmpty,
  defaultCollapsed: flag,
  children: list(node),
};
const section = shape({ kind: v.literal('section'), ...sectionEntries });
/** Lodger's own addition. Each child is a section, and becomes a tab. */
const tabs = shape({
  kind: v.literal('tabs'),
  id: v.optional(text),
  children: list(shape({ kind: v.optional(v.literal('section'), 'section'), ...sectionEntries })),
});
const repeater = repeaterOf(list(node));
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
        // The rest are Lodger's own additions.
        exact: flag,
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

/** Without those inside a repeater. */
export function fieldsOf<Leaf extends Field>(nodes: readonly FormNode<Leaf>[]): Leaf[] {
  return nodes.flatMap((item) => {
    if (item.kind === 'header') return [];
    return item.kind === 'field' ? [item] : fieldsOf<Leaf>(item.children);
  });
}

/** The nodes of a repeater's items. Undefined for any other field. */
export function itemNodesOf({ component, props }: SchemaField): FormNode[] | undefined {
  return component === 'repeater' ? (props.schema as FormNode[]) : undefined;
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
