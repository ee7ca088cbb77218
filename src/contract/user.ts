import * as v from 'valibot';
import { isDictionary } from '../lib/values.ts';
import { adapt, boolean, list, shape, text } from './schema.ts';

export const user = shape({
  id: v.optional(v.union([v.number(), v.string()]), ''),
  name: v.optional(text, ''),
  email: v.optional(text),
  avatarUrl: v.optional(text),
  roles: v.optional(list(text).wrapped),
});

export type AuthUser = v.InferOutput<typeof user>;

/** A list of names, or a map from each name to whether it is granted. */
export const capabilities = v.optional(adapt(grantedNames, list(text).wrapped), (): string[] => []);

function grantedNames(input: unknown): unknown {
  if (!isDictionary(input) || Object.keys(input).every((key) => /^\d+$/.test(key))) return input;
  return Object.keys(input).filter((name) => v.safeParse(boolean, input[name]).output === true);
}
