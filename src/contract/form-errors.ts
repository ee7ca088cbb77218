import * as v from 'valibot';
import { asDictionary, isBlank, isDictionary, type Dictionary } from '../lib/values.ts';
import { adapt, dictionary, map, shape, text } from './schema.ts';

const serverError = adapt(
  (input) => (isDictionary(input) ? input : { message: input }),
  shape({
    message: v.optional(text, ''),
    key: v.optional(text),
    domain: v.optional(text, 'validators'),
    params: v.optional(dictionary),
  }),
);

/** By field key; `_` is the whole form. */
export const formErrors = map(
  adapt((input) => [input].flat().filter((item) => !isBlank(item)), v.array(serverError)),
);

/** An `errors` prop with the errors of its named bags among the rest. */
export function withoutBags(errors: unknown): Dictionary {
  const entries = Object.entries(asDictionary(errors));
  return Object.fromEntries(
    entries.flatMap((entry) => (isBag(entry[1]) ? Object.entries(entry[1]) : [entry])),
  );
}

/** A bag holds errors by field, where an error holds its `message` or `key`. */
export function isBag(value: unknown): value is Dictionary {
  return isDictionary(value) && typeof (value.message ?? value.key) !== 'string';
}

export type FormErrors = v.InferOutput<typeof formErrors>;
export type ServerError = v.InferOutput<typeof serverError>;
