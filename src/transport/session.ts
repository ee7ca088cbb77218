import { userIdOf } from '../contract/auth.ts';
import { isSameOrigin } from '../lib/url.ts';
import { own, toText } from '../lib/values.ts';
import type { HttpRequest } from './http.ts';
import type { InertiaPage } from './router.ts';
import { currentHost, resolveUrl, type Transport } from './transport.ts';

/** What the server last said of the login. Kept apart from the props, into which history brings older values. */
export interface Session {
  /** The id of who is signed in. Undefined for a guest, and after a login has expired. */
  user?: string;
  token: string;
  /** When the token was last known to be good, and to be that user's. Zero has the next change check first. */
  confirmedAt: number;
  /** How many requests have left, and which of them told of all this. */
  requests: number;
  toldBy: number;
}

/** Takes the user and the CSRF token from a page, as the server sent it. */
export function notePage({ session, hostOf, router }: Transport, page: InertiaPage, isPartial = false): void {
  const { props } = page;
  const { token } = hostOf(isPartial ? router.page().props : props);
  const value = token.props.map((name) => toText(own(props, name))).find(Boolean);
  const user = userIdOf(props);
  const namesUser = user !== undefined || 'auth' in props || !(isPartial || page.onceProps);
  if (namesUser) session.user = user;
  // A poll may bring the token of whoever has signed in since, without saying who that is.
  if (namesUser || (value && session.user === undefined)) session.confirmedAt = Date.now();
  else if (value && value !== session.token) session.confirmedAt = 0;
  session.token = value ?? session.token;
}

/** Adds the CSRF token to a change, if it goes to this origin. */
export function sign(transport: Transport, request: HttpRequest): HttpRequest {
  const url = resolveUrl(transport, request.url);
  if (!isSameOrigin(url)) return request;
  const { token: places, pageToken } = currentHost(transport);
  const token = transport.session.token || pageToken?.();
  if (token && places.param) url.searchParams.set(places.param, token);
  const { pathname, search } = resolveUrl(transport);
  const headers = {
    ...(token && places.header && { [places.header]: token }),
    // Where to lead back to. A site's referrer policy may keep that out of `Referer`.
    'X-Lodger-Page': pathname + search,
    ...request.headers,
  };
  return { ...request, url: url.href, headers };
}
