import type * as v from 'valibot';
import { label } from './label.ts';
import { adapt, shape } from './schema.ts';
import { toneOrNeutral } from './tone.ts';

export const badge = adapt(
  (input) => (typeof input === 'object' ? input : { label: input }),
  shape({ label, variant: toneOrNeutral }, (raw) => ({
    label: raw.label ?? raw.text ?? raw.value,
    variant: raw.variant ?? raw.appearance ?? raw.intent,
  })),
);

export type Badge = v.InferOutput<typeof badge>;
export type BadgeDescriptor = v.InferInput<typeof badge>;
