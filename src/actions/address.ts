import type { Action, Method } from '../contract/action.ts';
import { fillUrl, safeUrl } from '../lib/url.ts';
import type { Dictionary } from '../lib/values.ts';

/** What an action is about, beyond the page. */
export interface ActionSubject {
  /** Fills `{field}` in the address and the confirmation. */
  row?: Dictionary;
  /** The row's key, for the editable panel. */
  rowId?: string;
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
  kind: 'link' | 'tab' | 'request' | 'panel';
}

/** Undefined for an action that cannot be run. */
export function addressOf(
  { target }: Action,
  { row, selection }: ActionSubject,
  { resolveRoute, canEdit }: { resolveRoute?: RouteResolver; canEdit: boolean },
): Address | undefined {
  if (!target) return undefined;
  if (target.kind === 'panel')
    return canEdit && !selection ? { url: '', method: 'get', kind: 'panel' } : undefined;
  const pattern =
    target.kind === 'route' && target.route ? resolveRoute?.(target.route, target.params ?? {}) : target.href;
  const url = safeUrl(pattern && row ? fillUrl(pattern, row) : pattern);
  if (!url) return undefined;

  if (target.kind === 'request') return { url, method: target.method, kind: 'request' };
  // A link cannot carry a selection.
  if (selection) return { url, method: 'post', kind: 'request' };
  return { url, method: 'get', kind: target.external ? 'tab' : 'link' };
}
