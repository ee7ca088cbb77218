import * as v from 'valibot';
import { label, labelOrEmpty } from './label.ts';
import { adapt, list, shape, text } from './schema.ts';

const keys = adapt((input) => (typeof input === 'string' ? [input] : input), v.array(text));

export const help = shape(
  {
    title: v.optional(label),
    body: v.optional(label),
    sections: list(shape({ title: labelOrEmpty, body: labelOrEmpty })),
    tips: list(shape({ icon: v.optional(text), text: label })),
    shortcuts: list(shape({ keys, action: labelOrEmpty })),
    learnMore: v.optional(text),
  },
  (raw) => ({ body: raw.body ?? raw.description }),
);

export type Help = v.InferOutput<typeof help>;

/** Lodger's own addition: the prop `lodgerSearch`. */
export const searchSettings = shape({ href: text });

export const adminTabs = shape({
  active: v.optional(text),
  items: list(shape({ key: v.optional(text), label, href: text })),
});
