import { router } from '@inertiajs/react';
import type { Method, Outcome } from '../contract/action.ts';
import { isSameOrigin } from '../lib/url.ts';
import { holdsFile, type Dictionary } from '../lib/values.ts';
import { connection } from './connection.ts';
import { whenIdle } from './foreground.ts';
import { senders } from './recovery.ts';
import { confirmLeaving } from './unsaved.ts';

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
  /** The answer may be one of the host's own pages, as after signing out. */
  mayLeave?: boolean;
  /** The key of the block that asks. */
  origin?: string;
  signal?: AbortSignal;
  /** How much of an upload has gone, from 0 to 1. */
  onProgress?: (share: number) => void;
  /** Gets the errors of an `invalid` answer. */
  onErrors?: (errors: unknown) => void;
}

export interface PageChange {
  url?: string;
  props?: (current: Dictionary) => Dictionary;
}

export type VisitOutcome = Outcome;

type VisitOptions = NonNullable<Parameters<typeof router.visit>[1]>;

export async function visitWithInertia(request: VisitRequest): Promise<VisitOutcome> {
  const { url = location.href, background, signal } = request;
  if (isLink(request) && !isAppUrl(url)) {
    confirmLeaving(() => location.assign(url));
    return 'done';
  }
  const idle = background && whenIdle();
  if (idle) await idle;
  if (signal?.aborted) return 'cancelled';

  const { outcome, shouldRetry } = await send(request);
  return (await shouldRetry) ? visitWithInertia(request) : outcome;
}

export function updateWithInertia(change: PageChange): Promise<void> {
  const options = { ...change, preserveState: true, preserveScroll: true } as Parameters<
    typeof router.replace
  >[0];
  return new Promise((resolve) => router.replace({ ...options, onFinish: () => resolve() }));
}

function send(request: VisitRequest): Promise<{ outcome: VisitOutcome; shouldRetry?: Promise<boolean> }> {
  return new Promise((resolve) => {
    let outcome: VisitOutcome = 'cancelled';
    let stopListening: (() => void) | undefined;

    router.visit(request.url ?? location.href, {
      ...inertiaOptions(request),
      onCancelToken({ cancel }) {
        request.signal?.addEventListener('abort', cancel);
        // A late answer to a background request would put the old view back.
        const stops = [
          router.on('start', ({ detail }) =>
            request.background && !detail.visit.async ? cancel() : undefined,
          ),
          // The server has done its part, and sends the browser elsewhere.
          router.on(
            'location',
            ({ defaultPrevented }) => void (outcome = defaultPrevented ? outcome : 'done'),
          ),
        ];
        stopListening = () => {
          stops.forEach((stop) => stop());
          request.signal?.removeEventListener('abort', cancel);
        };
      },
      onStart(visit) {
        senders.set(visit, {
          mayLeave: request.mayLeave,
          origin: request.origin,
          onFailure: (shouldRetry) => resolve({ outcome: 'failed', shouldRetry }),
          onResult({ success, errors }, applied) {
            if (!success) request.onErrors?.(errors);
            resolve(applied.then(() => ({ outcome: success ? 'done' : 'invalid' })));
          },
        });
      },
      onProgress: (event) => request.onProgress?.(event?.progress ?? 0),
      // From here the answer is being applied, which may unmount the caller. That is no reason to cancel.
      onBeforeUpdate: () => stopListening?.(),
      onSuccess: () => void (outcome = 'done'),
      onError(errors) {
        outcome = 'invalid';
        request.onErrors?.(errors);
      },
      onFinish() {
        stopListening?.();
        resolve({ outcome });
      },
    });
    // A visit that a listener prevented never starts, so it never finishes either.
    if (!stopListening) resolve({ outcome });
  });
}

/** Asking for one of the host's own pages through Inertia would run it twice. */
function isAppUrl(url: string): boolean {
  return isSameOrigin(url) && (connection.get()?.host.isAppUrl(new URL(url, location.href)) ?? true);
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

  const hasFile = holdsFile(data);
  // PHP before 8.4 reads files from a POST alone.
  const isDisguised = method !== 'post' && hasFile;

  return {
    method: isDisguised ? 'post' : method,
    only,
    replace,
    preserveUrl,
    // Values come from JSON and form controls, all of which Inertia can encode.
    data: (hasFile ? asUpload(data, method) : data) as VisitOptions['data'],
    // As `router.reload` does: a cached answer would be no refresh.
    headers: {
      ...(background && { 'Cache-Control': 'no-cache' }),
      ...(isDisguised && { 'X-HTTP-Method-Override': method.toUpperCase() }),
    },
    async: background,
    showProgress: !background,
    preserveState: keepsState,
    preserveScroll: method === 'get' ? keepsState : staysPut,
  };
}

/** Multipart has no empty list, and a key that is left out would read as unchanged. */
function asUpload(data: Dictionary, method: Method): Dictionary {
  const fields = Object.entries(data).map(
    ([key, value]) => [key, Array.isArray(value) && value.length === 0 ? '' : value] as const,
  );
  return { ...Object.fromEntries(fields), ...(method !== 'post' && { _method: method.toUpperCase() }) };
}
