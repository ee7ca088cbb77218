import * as v from 'valibot';
import { action } from '../../contract/action.ts';
import { label } from '../../contract/label.ts';
import { adapt, shape, text } from '../../contract/schema.ts';

/** `{label, href, method?}` is an action in its older spelling. Older hosts send the label alone. */
export const callToAction = adapt((input) => (typeof input === 'string' ? { label: input } : input), action);

/** What a table or a grid shows in place of rows. */
export const emptyDefinition = shape({
  icon: v.optional(text),
  title: v.optional(label),
  description: v.optional(label),
  cta: v.optional(callToAction),
});
