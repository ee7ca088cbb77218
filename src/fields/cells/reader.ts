import * as v from 'valibot';
import { label, labelOrEmpty } from '../../contract/label.ts';
import { adapt, flag, list, shape, text, type Reader } from '../../contract/schema.ts';
import { tone } from '../../contract/tone.ts';
import { isDictionary } from '../../lib/values.ts';

/** An object, or only the value of its `main` field. */
export function objectOr<Schema extends v.GenericSchema>(
  main: string,
  schema: Schema,
): Reader<v.InferInput<Schema>, v.InferOutput<Schema>> {
  return adapt((input) => (isDictionary(input) ? input : { [main]: input }), schema);
}

export const richStatus = objectOr(
  'label',
  shape({ label, appearance: v.optional(tone), icon: v.optional(text) }),
);

export const annotated = objectOr(
  'text',
  shape({
    text: labelOrEmpty,
    sublabel: labelOrEmpty,
    badge: v.optional(shape({ label, color: v.optional(text) })),
    appearance: v.optional(tone),
  }),
);

export const links = list(
  objectOr(
    'label',
    shape({ label: labelOrEmpty, href: v.optional(text), icon: v.optional(text, 'link'), external: flag }),
  ),
);
