import * as v from 'valibot';
import { isDictionary, type Dictionary } from '../lib/values.ts';
import { adapt, dictionary, shape, text, type Reader } from './schema.ts';

/**
 * Final text, or a key to translate within a Moodle component, a WordPress text domain or a namespace. `source`,
 * which `msg()` sets, shows where there is no translation.
 */
export type Label =
  | string
  | { key: string; domain?: string; params?: Readonly<Dictionary> | readonly unknown[]; source?: string };

/** A list fills `%s` and `{0}`. */
const params = adapt(
  (input) => (Array.isArray(input) ? Object.fromEntries(input.entries()) : input),
  dictionary,
);

const reference = shape({
  key: text,
  domain: v.optional(text),
  params: v.optional(params),
  source: v.optional(text),
});

export const label: Reader<Label> = v.lazy((input) =>
  isDictionary(input) ? reference : text,
) as Reader<Label>;

/** A label that is empty when absent. */
export const labelOrEmpty = v.optional(label, '');
