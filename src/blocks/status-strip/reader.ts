import * as v from 'valibot';
import { label, labelOrEmpty } from '../../contract/label.ts';
import { list, number, shape, text } from '../../contract/schema.ts';
import { tone } from '../../contract/tone.ts';

const item = shape(
  {
    key: v.optional(text),
    label: labelOrEmpty,
    /** Absent on an item that is a notice. */
    value: v.optional(v.union([v.boolean(), label], 'Expected text')),
    appearance: v.optional(tone),
    tooltip: v.optional(label),
    href: v.optional(text),
  },
  (raw) => ({ appearance: raw.appearance ?? raw.variant }),
);

export const statusStrip = shape({ items: list(item), tone: v.optional(tone), score: v.optional(number) });

export type StatusItem = v.InferOutput<typeof item>;
export type StatusStripData = v.InferOutput<typeof statusStrip>;
