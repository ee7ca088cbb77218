import { router } from '@inertiajs/react';
import type { Method } from '../contract/action.ts';
import type { Dictionary } from '../lib/values.ts';

/** One request to the backend. */
export interface VisitRequest {
  /** The current page when absent. */
  url?: string;
  /** @default 'get' */
  method?: Method;
  data?: Dictionary;
  /** The props to ask for. All of them when absent. */
  only?: string[];
  /** Replaces the history entry in place of adding one. */
  replace?: boolean;
  /** Keeps the address as it is, as when more entries load. */
  preserveUrl?: boolean;
  /** Nobody asked for it: no progress bar, no message on failure, and it gives way to any other visit. */
  background?: boolean;
  signal?: AbortSignal;
}

/** `invalid` is an answer with validation errors; `failed` is no usable answer. */
export type VisitOutcome = 'done' | 'invalid' | 'failed' | 'cancelled';

type VisitOptions = NonNullable<Parameters<typeof router.visit>[1]>;

const foreground = new Set<string>();
let whenIdle: (() => void)[] = [];

export async function visitWithInertia(request: VisitRequest): Promise<VisitOutcome> {
  if (request.background && foreground.size > 0) await new Promise<void>((resume) => whenIdle.push(resume));
  if (request.signal?.aborted) return 'cancelled';

  return new Promise((resolve) => {
    let outcome: VisitOutcome = 'cancelled';
    let stopListening: (() => void) | undefined;

    router.visit(request.url ?? location.href, {
      ...inertiaOptions(request),
      onCancelToken({ cancel }) {
        request.signal?.addEventListener('abort', cancel);
        // A late answer to a background request would put the old view back.
        const stop = router.on('start', ({ detail }) => {
          if (request.background && !detail.visit.async) cancel();
        });
        stopListening = () => {
          stop();
          request.signal?.removeEventListener('abort', cancel);
        };
      },
      // From here the answer is being applied, which may unmount the caller. That is no reason to cancel.
      onBeforeUpdate: () => stopListening?.(),
      onSuccess: () => void (outcome = 'done'),
      onError: () => void (outcome = 'invalid'),
      onNetworkError() {
        outcome = 'failed';
        return !request.background;
      },
      onHttpException({ headers }) {
        outcome = 'failed';
        if (!isLink(request) || headers['x-inertia'] !== undefined) return !request.background;
        // One of the host's own pages, which only a full load can show.
        location.assign(request.url ?? location.href);
        return false;
      },
      onFinish() {
        stopListening?.();
        resolve(outcome);
      },
    });
    // A visit that a listener prevented never starts, so it never finishes either.
    if (!stopListening) resolve(outcome);
  });
}

/** Lets background requests wait for the visits that a reader starts. */
export function trackForegroundVisits(): () => void {
  const stops = [
    router.on('start', ({ detail: { visit } }) => {
      if (visit.async) return;
      foreground.add(visit.id);
      // Inertia drops stale deferred props by path alone, but some hosts keep the route in the query.
      const changesQuery = visit.url.pathname === location.pathname && visit.url.search !== location.search;
      if (visit.method === 'get' && changesQuery) router.cancelAll({ sync: false, prefetch: false });
    }),
    router.on('finish', ({ detail: { visit } }) => {
      foreground.delete(visit.id);
      // Later, because a visit that overtakes this one starts right after.
      setTimeout(resumeIfIdle);
    }),
  ];
  return () => {
    stops.forEach((stop) => stop());
    foreground.clear();
    resumeIfIdle();
  };
}

function resumeIfIdle(): void {
  if (foreground.size > 0) return;
  whenIdle.forEach((resume) => resume());
  whenIdle = [];
}

function isLink({ method = 'get', only, background }: VisitRequest): boolean {
  return method === 'get' && !only && !background;
}

function inertiaOptions(request: VisitRequest): VisitOptions {
  const {
    method = 'get',
    data = {},
    only = [],
    replace = false,
    preserveUrl = false,
    background = false,
  } = request;
  const from = location.pathname + location.search;
  const keepsState = !isLink(request);
  // A change that comes back to the same page keeps the reader's place; one that leads on starts at the top.
  const staysPut = ({ url }: { url: string }): boolean => url.split('#')[0] === from;

  return {
    method,
    only,
    replace,
    preserveUrl,
    // Values come from JSON and form controls, all of which Inertia can encode.
    data: data as VisitOptions['data'],
    // As `router.reload` does: a cached answer would be no refresh.
    headers: background ? { 'Cache-Control': 'no-cache' } : {},
    async: background,
    showProgress: !background,
    preserveState: keepsState,
    preserveScroll: method === 'get' ? keepsState : staysPut,
  };
}
