import * as v from 'valibot';
import { isBlank, isDictionary } from '../lib/values.ts';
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

export type FormErrors = v.InferOutput<typeof formErrors>;
export type ServerError = v.InferOutput<typeof serverError>;
