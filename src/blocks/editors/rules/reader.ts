import * as v from 'valibot';
import { labelOrEmpty } from '../../../contract/label.ts';
import { optionList } from '../../../contract/options.ts';
import { adapt, list, shape, text, wordOr } from '../../../contract/schema.ts';
import { option } from '../../../fields/reader.ts';
import { isDictionary } from '../../../lib/values.ts';
import { keeping } from '../shared/keeping.ts';

const availableField = adapt(
  (input) => (isDictionary(input) ? input : { key: input }),
  shape(
    {
      key: text,
      label: labelOrEmpty,
      type: wordOr('text', ['text', 'number', 'date', 'boolean', 'select'], {
        int: 'number',
        integer: 'number',
        float: 'number',
        bool: 'boolean',
        enum: 'select',
      }),
      options: optionList(option),
      /** Lodger's own addition: those to offer, in place of the type's. */
      operators: list(text),
    },
    (raw) => ({ label: raw.label ?? raw.key }),
  ),
);

export const availableFields = list(availableField);

export const sentRule = keeping({
  field: v.optional(text),
  operator: v.optional(text),
  value: v.optional(v.unknown()),
});

export type AvailableField = v.InferOutput<typeof availableField>;
