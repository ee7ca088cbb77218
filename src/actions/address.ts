import type { Action, ActionHandler, Method } from '../contract/action.ts';
import { fillText, fillUrl, holeIn, safeUrl, type Hole } from '../lib/url.ts';
import { toText, type Dictionary } from '../lib/values.ts';
import type { Extensions } from '../registry/extensions.ts';

/** What an action is about, beyond the page. */
export interface ActionSubject {
  /** Fills `{field}` in the address and the confirmation. */
  row?: Dictionary;
  /** The row's key, for the editable panel. */
  rowId?: string;
  /** The field that tells the row from others. @default 'id' */
  rowKey?: string;
  /** The rows of a bulk action: how many they are, and the request's body that names them. */
  selection?: { count: number; body: Dictionary };
  /** The props to reload. All of them when absent. */
  only?: string[];
}

/** Turns a named server route into a URL. Backends send no route table, so the app supplies this. */
export type RouteResolver = (route: string, params: Dictionary) => string | undefined;

export interface Address {
  url: string;
  method: Method;
  /** `link` and `tab` only lead somewhere, so they can be real links. */
  kind: 'link' | 'tab' | 'request' | 'panel' | 'handler' | 'refused';
  handler?: ActionHandler;
  /** Why it is `refused`. Nothing may be sent. */
  hole?: Hole;
}

interface AddressSources {
  resolveRoute?: RouteResolver;
  intent?: Extensions['intent'];
  canEdit: boolean;
}

/** Undefined for an action that cannot be run. */
export function addressOf(
  { target, run }: Action,
  { row, rowKey, selection }: ActionSubject,
  { resolveRoute, intent, canEdit }: AddressSources,
): Address | undefined {
  const name =
    target?.kind === 'route' ? target.route : target?.kind === 'intent' ? target.intent : undefined;
  const params = target?.params ?? {};
  const routed = name && target?.kind === 'route' ? resolveRoute?.(name, params) : undefined;
  const pattern = run ?? (name ? (routed ?? intent?.(name, withRow(params, row))) : target?.href);
  const hole =
    (name && pattern && !run && !routed ? holeInParams(params, row, rowKey) : undefined) ??
    (typeof pattern === 'string' ? holeIn(pattern, row, rowKey) : undefined);
  if (hole) return { url: '', method: 'get', kind: 'refused', hole };
  if (typeof pattern === 'function') return { url: '', method: 'get', kind: 'handler', handler: pattern };
  if (!target) return undefined;
  if (target.kind === 'panel')
    return canEdit && !selection ? { url: '', method: 'get', kind: 'panel' } : undefined;

  const url = safeUrl(pattern && fillUrl(pattern, row, rowKey));
  if (!url) return undefined;

  if (target.kind === 'request') return { url, method: target.method, kind: 'request' };
  // A link cannot carry a selection.
  if (selection) return { url, method: 'post', kind: 'request' };
  return { url, method: 'get', kind: target.external ? 'tab' : 'link' };
}

/** A plugin makes its address from these. One that is a placeholder alone counts as a query's parameter. */
function holeInParams(params: Dictionary, row?: Dictionary, rowKey?: string): Hole | undefined {
  const placeholders = Object.values(params).filter((value) => /^\{\w+\}$/.test(toText(value)));
  return holeIn(['', ...placeholders].join('&name='), row, rowKey);
}

function withRow(params: Dictionary, row: Dictionary | undefined): Dictionary {
  const filled = Object.entries(params).map(
    ([key, value]) => [key, row && typeof value === 'string' ? fillText(value, row) : value] as const,
  );
  return Object.fromEntries(filled);
}
