import * as v from 'valibot';
import { action } from '../../contract/action.ts';
import { poll } from '../../contract/block.ts';
import { label, labelOrEmpty } from '../../contract/label.ts';
import { adapt, dictionary, list, number, shape, text, wordOr } from '../../contract/schema.ts';
import { toneOrNeutral } from '../../contract/tone.ts';
import { isDictionary } from '../../lib/values.ts';

const width = v.optional(number, 440);

export const inspectorSettings = shape({ endpoint: v.optional(text), width, poll: v.optional(poll) });

export const editorSettings = shape({
  endpoint: v.optional(text),
  descriptor: v.optional(dictionary),
  submitEndpoint: v.optional(text),
  submitMethod: wordOr('post', ['post', 'put', 'patch']),
  width,
});

/** Here `variant` is the button's look. */
const headerAction = adapt(
  (input) => (isDictionary(input) ? { intent: input.variant, ...input } : input),
  action,
);

export const inspection = shape({
  title: labelOrEmpty,
  subtitle: labelOrEmpty,
  badge: labelOrEmpty,
  badgeVariant: toneOrNeutral,
  headerActions: list(headerAction),
  activityCount: v.optional(number),
  /** Read by the detail_panel block. */
  sections: list(dictionary),
});

export const editable = shape({
  title: labelOrEmpty,
  subtitle: labelOrEmpty,
  /** These two are read by the form_panel block. */
  schema: v.optional(v.unknown()),
  values: v.optional(v.unknown()),
  submitLabel: v.optional(label),
  cancelLabel: v.optional(label),
});

export type Inspection = v.InferOutput<typeof inspection>;
