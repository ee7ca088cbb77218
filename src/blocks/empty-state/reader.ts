import * as v from 'valibot';
import { label } from '../../contract/label.ts';
import { shape, text, wordOr } from '../../contract/schema.ts';
import { callToAction } from '../shared/empty-reader.ts';

export const emptyState = shape(
  {
    variant: wordOr('first-use', ['first-use', 'no-results', 'error', 'permission']),
    icon: v.optional(text),
    title: v.optional(label),
    description: v.optional(label),
    cta: v.optional(callToAction),
    ctaSecondary: v.optional(callToAction),
  },
  (raw) => ({ cta: raw.cta ?? raw.action }),
);

export type EmptyStateData = v.InferOutput<typeof emptyState>;
