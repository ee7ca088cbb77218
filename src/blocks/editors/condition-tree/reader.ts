import * as v from 'valibot';
import { list, text } from '../../../contract/schema.ts';
import { availableFields, sentRule } from '../rules/reader.ts';
import { keeping, savingEntries, type Kept } from '../shared/keeping.ts';

/** The form with `rules` and `groups`. */
export interface ListedGroup extends Kept {
  rules: Kept[];
  groups: ListedGroup[];
}

/** The form with a `root` and `children`. A node without any is a rule. */
export interface RootedNode extends Kept {
  children?: RootedNode[];
}

const listedGroup: v.GenericSchema<unknown, ListedGroup> = v.lazy(() => group);
const groupEntries = { operator: v.optional(text), rules: list(sentRule), groups: list(listedGroup) };
const group = keeping(groupEntries);

const rootedNode: v.GenericSchema<unknown, RootedNode> = v.lazy(() => node);
const node = keeping(
  {
    operator: v.optional(text),
    children: v.optional(list(rootedNode).wrapped),
    field: v.optional(text),
    comparator: v.optional(text),
    value: v.optional(v.unknown()),
  },
  // A backend may leave out an empty list.
  (raw) => ({ children: raw.children ?? ('field' in raw || 'comparator' in raw ? undefined : []) }),
);

export const conditionTree = keeping({
  ...groupEntries,
  ...savingEntries,
  root: v.optional(rootedNode),
  availableFields,
});

export type ConditionTreeData = v.InferOutput<typeof conditionTree>;
