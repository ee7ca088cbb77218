import * as v from 'valibot';
import { label } from '../../../contract/label.ts';
import { optionList } from '../../../contract/options.ts';
import { list, map, number, shape, text } from '../../../contract/schema.ts';
import { option } from '../../../fields/reader.ts';
import { availableFields, sentRule } from '../rules/reader.ts';
import { keeping, savingEntries } from '../shared/keeping.ts';

export const estimate = shape({ matched: number, total: v.optional(number) });

export const sentenceBuilder = keeping({
  ...savingEntries,
  groups: list(keeping({ operator: v.optional(text), rules: list(sentRule) })),
  availableFields,
  template: v.optional(label),
  slots: map(shape({ type: v.optional(text), label: v.optional(label), options: optionList(option) })),
  rules: list(sentRule),
  audienceEstimate: v.optional(estimate),
  /** Lodger's own addition. */
  estimateEndpoint: v.optional(text),
});

export type SentenceBuilderData = v.InferOutput<typeof sentenceBuilder>;
export type Estimate = v.InferOutput<typeof estimate>;
