import * as v from 'valibot';
import { isDictionary, type Dictionary } from '../lib/values.ts';
import { dictionary, shape, text, type Reader } from './schema.ts';

/** Final text, or a key to translate within a Moodle component or WordPress text domain. */
export type Label = string | { key: string; domain?: string; params?: Dictionary };

const reference = shape({ key: text, domain: v.optional(text), params: v.optional(dictionary) });

export const label: Reader<Label> = v.lazy((input) =>
  isDictionary(input) ? reference : text,
) as Reader<Label>;

/** A label that is empty when absent. */
export const labelOrEmpty = v.optional(label, '');
