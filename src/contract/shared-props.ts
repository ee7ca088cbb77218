import * as v from 'valibot';
import { isDictionary, type Dictionary } from '../lib/values.ts';
import { action, type Action } from './action.ts';
import { label, type Label } from './label.ts';
import { appearance, SEVERITIES, severity, type Severity } from './page.ts';
import { read } from './read.ts';
import { adapt, dictionary, flag, list, map, number, shape, text } from './schema.ts';
import { capabilities, user } from './user.ts';

export const auth = shape({ user: v.optional(user), capabilities, logoutUrl: v.optional(text) }, (raw) => ({
  user: raw.user ?? (raw.id === undefined && raw.name === undefined ? undefined : raw),
}));

export const theme = shape({
  strings: map(text),
  appearance: v.optional(appearance),
  brandColor: v.optional(text),
  inherit: flag,
});

/** One message or several: a host may flash twice before it answers. */
const oneOrMore = <Item extends v.GenericSchema>(item: Item): ReturnType<typeof list<Item>> =>
  v.optional(
    adapt((input) => [input].flat(), list(item).wrapped),
    (): [] => [],
  );

const flash = shape({
  success: oneOrMore(label),
  error: oneOrMore(label),
  info: oneOrMore(label),
  warning: oneOrMore(label),
  toast: oneOrMore(
    shape({
      severity,
      message: label,
      duration: v.optional(number),
      // Lodger's own additions: a button, and the body of its request.
      action: v.optional(action),
      data: v.optional(dictionary),
    }),
  ),
});

export interface FlashMessage {
  severity: Severity;
  message: Label;
  duration?: number;
  action?: Action;
  data?: Dictionary;
}

export function readFlash(input: unknown): FlashMessage[] {
  const value = isDictionary(input) ? read(flash, input).value : undefined;
  if (!value) return [];
  const plain = SEVERITIES.flatMap((level) => value[level].map((message) => ({ severity: level, message })));
  return [...plain, ...value.toast].filter(({ message }) => message !== '');
}
