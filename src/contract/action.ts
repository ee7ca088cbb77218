import * as v from 'valibot';
import { isDictionary, toText, type Dictionary } from '../lib/values.ts';
import { condition } from './condition.ts';
import { label, labelOrEmpty } from './label.ts';
import { boolean, dictionary, flag, shape, text, wordOr } from './schema.ts';
import { toneOrNeutral } from './tone.ts';

const METHODS = ['get', 'post', 'put', 'patch', 'delete'] as const;

export type Method = (typeof METHODS)[number];

const target = shape(
  {
    kind: v.optional(text, 'link'),
    /** The address of a link or a request. */
    href: v.optional(text),
    endpoint: v.optional(text),
    method: wordOr('post', METHODS),
    external: flag,
    route: v.optional(text),
    params: v.optional(dictionary),
  },
  (raw) => ({ href: raw.endpoint ?? raw.href, kind: raw.kind ?? (raw.endpoint ? 'request' : 'link') }),
);

const confirmation = shape(
  {
    title: v.optional(label),
    message: v.optional(label),
    variant: toneOrNeutral,
    confirmLabel: v.optional(label),
    cancelLabel: v.optional(label),
    waitForPolling: flag,
    waitingMessage: v.optional(label),
  },
  (raw) => ({ variant: raw.variant ?? raw.intent }),
);

/** For blocks whose items are actions with more fields: `shape({ ...actionEntries, … }, upgradeAction)`. */
export const actionEntries = {
  id: v.optional(text, ''),
  label: labelOrEmpty,
  /** Absent on older actions that have no address, which cannot be run. */
  target: v.optional(target),
  intent: wordOr(
    'secondary',
    ['primary', 'secondary', 'danger', 'success', 'warning', 'info', 'link', 'ghost'],
    {
      destructive: 'danger',
      error: 'danger',
    },
  ),
  icon: v.optional(text),
  disabled: flag,
  loading: flag,
  capability: v.optional(text),
  confirmation: v.optional(confirmation),
  // The rest apply to actions on a row.
  variant: wordOr('icon', ['icon', 'button']),
  visible_when: v.optional(condition),
  disabled_when: v.optional(condition),
  loading_when: v.optional(condition),
  disabled_reason_field: v.optional(text),
};

export const action = shape(actionEntries, upgradeAction);

/** An action as components get it: older spellings are already turned into `target` and `confirmation`. */
export type Action = v.InferOutput<typeof action>;
export type Confirmation = NonNullable<Action['confirmation']>;

export function upgradeAction(raw: Dictionary): Dictionary {
  return {
    id: raw.id ?? raw.key,
    target: isDictionary(raw.target) ? raw.target : (flatTarget(raw) ?? raw.target),
    confirmation: raw.confirmation ?? flatConfirmation(raw),
  };
}

function flatTarget(raw: Dictionary): Dictionary | undefined {
  const href = raw.href ?? raw.endpoint ?? raw.actionUrl;
  if (href === undefined) return undefined;
  // `href` has always meant a link; the other two name something to be done.
  const method = toText(raw.method ?? raw.actionMethod ?? (raw.href ? 'get' : 'post')).toLowerCase();
  return method === 'get'
    ? { kind: 'link', href, external: raw.external }
    : { kind: 'request', href, method };
}

function flatConfirmation(raw: Dictionary): Dictionary | undefined {
  const message = raw.confirmMessage ?? raw.confirmText;
  const isRequired = message !== undefined || v.safeParse(boolean, raw.requiresConfirmation).output === true;
  return isRequired ? { message, variant: raw.intent } : undefined;
}
