import * as v from 'valibot';
import { isDictionary, toText, type Dictionary } from '../lib/values.ts';
import { condition } from './condition.ts';
import { label, labelOrEmpty, type Label } from './label.ts';
import { describeFaults, read } from './read.ts';
import { boolean, dictionary, flag, list, shape, text, wordOr } from './schema.ts';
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
    /** Lodger's own addition: what is wanted, for a plugin to handle. */
    intent: v.optional(text),
    params: v.optional(dictionary),
  },
  (raw) => ({
    href: raw.endpoint ?? raw.href,
    kind: raw.kind ?? (raw.endpoint ? 'request' : raw.intent ? 'intent' : 'link'),
  }),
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

/** Lodger's own addition: what a request asks for first. A form_panel block reads `schema`. */
const form = shape({
  title: v.optional(label),
  schema: list(v.unknown()),
  values: v.optional(dictionary),
  submitLabel: v.optional(label),
});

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
  form: v.optional(form),
  /** Acts on what is stored, so unsaved edits on the page must first be given up. */
  confirmUnsaved: flag,
  // The rest apply to actions on a row.
  variant: wordOr('icon', ['icon', 'button']),
  visible_when: v.optional(condition),
  disabled_when: v.optional(condition),
  loading_when: v.optional(condition),
  disabled_reason_field: v.optional(text),
};

export const action = shape(actionEntries, upgradeAction);

/** An action as components get it: older spellings are already turned into `target` and `confirmation`. */
export type Action = v.InferOutput<typeof action> & { run?: ActionHandler };
/** An action as a backend writes it. One made in the browser may have `run` in place of a target. */
export type ActionDescriptor = v.InferInput<typeof action> & { run?: ActionHandler };
export type Confirmation = NonNullable<Action['confirmation']>;

/** `invalid` is an answer with validation errors; `failed` is no usable answer. */
export type Outcome = 'done' | 'invalid' | 'failed' | 'cancelled';

/** A form in a dialog. All but `title` is as in a form_panel block. */
export interface FormQuestion {
  title: Label;
  schema: readonly unknown[];
  values?: Dictionary;
  submitLabel?: Label;
  /** With an address, the dialog sends the form there, and stays open until it is accepted. */
  action?: string;
  method?: Method;
}

export interface ActionTools {
  /** Runs an action as its button would, with `data` as the request's body. */
  run: (action: ActionDescriptor, data?: Dictionary) => Promise<Outcome>;
  confirm: (question: NonNullable<ActionDescriptor['confirmation']>) => Promise<boolean>;
  /** Gives the form's values, or undefined if it was closed. */
  ask: (form: FormQuestion) => Promise<Dictionary | undefined>;
}

/** Does an action's work in the browser. `selection` is the body that a bulk request would have. */
export type ActionHandler = (context: ActionTools & { row?: Dictionary; selection?: Dictionary }) => unknown;

/** Throws for what is no action. */
export function readAction(descriptor: ActionDescriptor): Action {
  const { value, faults } = read(action, descriptor);
  if (!value || faults.length > 0) throw new TypeError(`An action is wrong. ${describeFaults(faults)}`);
  if ('onClick' in descriptor) throw new TypeError('An action has `run`, not `onClick`.');
  return { ...value, run: descriptor.run };
}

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
