import { http, router } from '@inertiajs/react';
import { reportRequest } from '../lib/report.ts';
import { createStore } from '../lib/store.ts';
import { isDictionary, type Dictionary } from '../lib/values.ts';
import { connection } from './connection.ts';
import { failureOf, type Failure } from './failure.ts';
import { fragmentAsResult, resultHandler, resultOf } from './results.ts';
import { distrustToken } from './token.ts';

type VisitOptions = NonNullable<Parameters<typeof router.visit>[1]>;
type Visit = Parameters<NonNullable<VisitOptions['onStart']>>[0];

/** A failed request that the reader made, and must decide about. */
export interface Interruption extends Failure {
  /** `link` would have left the page; `change` may hold the reader's input. */
  request: 'link' | 'change' | 'refresh';
  url: string;
  decide: (shouldRetry: boolean) => void;
}

/** For a visit whose sender repeats it itself. */
interface Sender {
  /** An answer that is one of the host's own pages is no failure. */
  mayLeave?: boolean;
  origin?: string;
  onFailure: (shouldRetry: Promise<boolean>) => void;
  /** The answer was an action result, which is being applied. */
  onResult: (result: Dictionary, applied: Promise<unknown>) => void;
}

export const interruption = createStore<Interruption | undefined>(undefined);
/** What a background request found out, until any request succeeds. It interrupts nobody. */
export const warning = createStore<Failure | undefined>(undefined);
export const senders = new WeakMap<object, Sender>();

/** Turns every failed Inertia request into an `interruption` or a `warning`, in place of Inertia's iframe. */
export function recoverFromFailures(): () => void {
  // Inertia reports a failure without its visit, and finishes that visit right after.
  let failure: Failure | undefined;
  let result: Dictionary | undefined;
  let redirect: { from?: string; reason?: string } = {};
  const hold = (found: Failure): false => {
    failure = found;
    return false;
  };

  const stops = [
    http.onResponse((response) => fragmentAsResult(disownBrokenPage(response))),
    http.onError((error) => {
      if (!('response' in error)) return;
      redirect = { from: error.url, reason: disownBrokenPage(error.response).headers['x-lodger-reason'] };
    }),
    router.on('networkError', () => hold({ kind: 'offline' })),
    router.on('httpException', ({ detail: { response } }) => {
      // An error page that the backend made for Inertia is drawn like any other.
      if ('x-inertia' in response.headers) return true;
      result = resultOf(response);
      return result ? false : hold(failureOf(response, connection.get()?.host));
    }),
    router.on('location', ({ detail: { url, versionChange } }) => {
      const { href } = url;
      if (redirect.reason === 'login' || connection.get()?.host.isLoginUrl?.(url))
        return hold({ kind: 'login', location: href });
      if (versionChange) return hold({ kind: 'outdated', location: href });
      // Older backends do not name their version, and only send the address back.
      return href === redirect.from ? hold({ kind: 'outdated', location: href, isInferred: true }) : true;
    }),
    router.on('finish', ({ detail: { visit } }) => {
      const [found, answer] = [failure, result];
      failure = result = undefined;
      if (found) recover(found, visit);
      if (answer) apply(answer, senders.get(visit));
    }),
    router.on('start', ({ detail: { visit } }) => (visit.async ? undefined : dismiss())),
    router.on('success', () => warning.set(undefined)),
  ];
  addEventListener('popstate', dismiss);
  return () => {
    stops.forEach((stop) => stop());
    removeEventListener('popstate', dismiss);
    dismiss();
  };
}

function apply(result: Dictionary, sender: Sender | undefined): void {
  // The change is made, so if its result cannot be shown, the page must be fetched afresh.
  const applied = Promise.resolve(resultHandler.get()?.(result, sender?.origin)).catch(() => router.reload());
  sender?.onResult(result, applied);
}

function dismiss(): void {
  interruption.get()?.decide(false);
}

function recover(failure: Failure, visit: Visit): void {
  const { kind } = failure;
  const sender = senders.get(visit);
  const request = requestOf(visit);
  if (['login', 'expired', 'refused', 'error'].includes(kind)) distrustToken();

  const isHostPage = kind === 'unexpected' && request === 'link';
  // A link was leaving anyway. After a change, a backend may order a reload for reasons of its own.
  const isOnTheWay =
    kind === 'outdated' && (request === 'link' || (request === 'change' && failure.isInferred));
  if (isHostPage || isOnTheWay) return loadInFull(failure.location ?? visit.url.href);
  if (sender?.mayLeave && ['login', 'unexpected'].includes(kind)) return loadInFull(failure.location);

  if (request === 'refresh' && visit.async) {
    if (['login', 'outdated', 'missing'].includes(kind) && warning.get()?.kind !== kind) warning.set(failure);
    return sender?.onFailure(Promise.resolve(false));
  }

  dismiss();
  reportRequest(visit.method, visit.url, kind, failure);
  const shouldRetry = new Promise<boolean>((resolve) => {
    const decide = (answer: boolean): void => {
      interruption.set(undefined);
      resolve(answer);
    };
    interruption.set({ ...failure, request, url: visit.url.href, decide });
  });
  if (sender) return sender.onFailure(shouldRetry);
  const again = { ...visit, completed: false };
  void shouldRetry.then((isWanted) => isWanted && router.visit(visit.url, again));
}

function requestOf({ method, only, except, async }: Visit): Interruption['request'] {
  if (method !== 'get') return 'change';
  return async || only.length + except.length > 0 ? 'refresh' : 'link';
}

/** Whether a visit would take the page, and what is typed in it, away. */
export function isLeaving(visit: Visit): boolean {
  return requestOf(visit) === 'link' && !visit.prefetch && visit.preserveState !== true;
}

export function loadInFull(url = location.href): void {
  const { origin, pathname, search } = new URL(url, location.href);
  // Assigning the same address with a hash would only scroll.
  if (origin + pathname + search === location.href.split('#')[0]) location.reload();
  else location.assign(url);
}

/** PHP may print a warning before the page, or die in the middle of it. Inertia would try to draw that. */
function disownBrokenPage<Answer extends { headers: Record<string, string>; data: unknown }>(
  response: Answer,
): Answer {
  const { data } = response;
  const text = typeof data === 'string' ? data.trim() : '';
  if (!isDictionary(data) && !(text.startsWith('{') && text.endsWith('}')))
    delete response.headers['x-inertia'];
  return response;
}
