import * as v from 'valibot';
import { condition } from '../../../contract/condition.ts';
import { labelOrEmpty } from '../../../contract/label.ts';
import { optionList } from '../../../contract/options.ts';
import { flag, list, shape, text } from '../../../contract/schema.ts';
import { option } from '../../../fields/reader.ts';
import { keeping, savingEntries } from '../shared/keeping.ts';
import type { Extent } from '../shared/limits.ts';

export const builtField = keeping({
  id: text,
  type: v.optional(text, 'text'),
  label: labelOrEmpty,
  required: flag,
  // The rest are Lodger's own additions, named as in a form's field.
  placeholder: labelOrEmpty,
  helpText: labelOrEmpty,
  options: optionList(option),
  visible_when: v.optional(condition),
});

const paletteItem = shape({ type: text, label: labelOrEmpty, icon: v.optional(text) });

export const formBuilder = keeping({
  ...savingEntries,
  fields: list(builtField),
  palette: list(paletteItem),
  availableFields: list(paletteItem),
});

export type FormBuilderData = v.InferOutput<typeof formBuilder>;
export type BuiltField = v.InferOutput<typeof builtField>;
export type PaletteItem = v.InferOutput<typeof paletteItem>;

export function extentOfFields(fields: readonly BuiltField[]): Extent {
  return { counts: { fields: fields.length }, lists: [fields] };
}
