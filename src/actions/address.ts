import type { Action, Method } from '../contract/action.ts';
import { fillUrl, safeUrl } from '../lib/url.ts';
import type { Dictionary } from '../lib/values.ts';

/** What an action is about, beyond the page. */
export interface ActionSubject {
  /** Fills `{field}` in the address and the confirmation. */
  row?: Dictionary;
  /** The selection of a bulk action. */
  ids?: string[];
  /** The props to reload. All of them when absent. */
  only?: string[];
}

/** Turns a named server route into a URL. Backends send no route table, so the app supplies this. */
export type RouteResolver = (route: string, params: Dictionary) => string | undefined;

export interface Address {
  url: string;
  method: Method;
  /** Only leads somewhere, so it can be a real link. */
  isLink: boolean;
  external: boolean;
}

/** Undefined for an action that cannot be run. */
export function addressOf(
  { target }: Action,
  { row, ids }: ActionSubject,
  resolveRoute?: RouteResolver,
): Address | undefined {
  if (!target) return undefined;
  const pattern =
    target.kind === 'route' && target.route ? resolveRoute?.(target.route, target.params ?? {}) : target.href;
  const url = safeUrl(pattern && row ? fillUrl(pattern, row) : pattern);
  if (!url) return undefined;

  if (target.kind === 'request') return { url, method: target.method, isLink: false, external: false };
  // A link cannot carry a selection.
  return { url, method: ids ? 'post' : 'get', isLink: !ids, external: target.external };
}
