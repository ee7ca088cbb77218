import * as v from 'valibot';
import { label } from './label.ts';
import { notification } from './page.ts';
import { boolean, dictionary, list, shape, text, wordOr } from './schema.ts';

/** A part of a page, sent to be put into the page that is showing. */
const fragment = shape({
  kind: text,
  payload: v.optional(v.unknown()),
  customType: v.optional(text),
  notifications: list(notification),
  resources: v.optional(dictionary),
});

export const regionUpdate = shape({
  region: text,
  mode: wordOr('replace', ['replace', 'append', 'prepend', 'update', 'remove']),
  blocks: list(dictionary),
  keys: list(text),
});

/** A JSON answer to a change, in place of a redirect. */
export const actionResult = shape({
  success: boolean,
  /** Not in the format, but what a handler that is written by hand tends to send. */
  message: v.optional(label),
  notifications: list(notification),
  redirect: v.optional(text),
  errors: v.optional(dictionary, () => ({})),
  refreshBlocks: list(text),
  fragments: list(fragment),
  resources: v.optional(dictionary),
});

export type Fragment = v.InferOutput<typeof fragment>;
