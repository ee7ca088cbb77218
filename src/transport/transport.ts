import type { Host } from '../host/host.ts';
import { createStore, type Store } from '../lib/store.ts';
import type { Dictionary } from '../lib/values.ts';
import type { Answer, Failure } from './answer.ts';
import type { Interruption } from './recovery.ts';
import type { Router, VisitOutcome, VisitRequest } from './router.ts';
import type { Session } from './session.ts';
import type { Unsaved } from './unsaved.ts';

/** All that an app knows of its requests. The functions in this folder act on it. */
export interface Transport {
  router: Router;
  hostOf: (props: Dictionary) => Host;
  /** Gets each failed request that the user made. */
  onError?: (error: unknown) => void;
  /** Aborts when the app ends. */
  ended: AbortSignal;
  session: Session;

  /** How many visits that the user began are under way. */
  foreground: Store<number>;
  /** How many changes have no answer yet. */
  changes: number;
  /** The last change, if its outcome is unknown. When the user sends it again, it has the same key. */
  unsettled?: { change: string; key: string; props: Dictionary };
  /** The visit that ended last. */
  finished: Store<{ request: VisitRequest; outcome: VisitOutcome } | undefined>;

  /** Flash messages that no provider has shown yet. */
  flashes: Store<readonly unknown[]>;
  /** Failed requests that the user must decide about, oldest first. */
  interruptions: Store<readonly Interruption[]>;
  /** Something draws those. Otherwise a failure is left to Inertia. */
  showsFailures?: boolean;
  /** What a background request found out, until any request succeeds. It interrupts nobody. */
  warning: Store<Failure | undefined>;
  /**
   * Applies an action result, and gives the visit that it asks for. Of one that is late, it only shows the
   * messages. Set while a contract is showing.
   */
  applyResult?: (
    result: Dictionary,
    at: { origin?: string; isLate?: boolean },
  ) => Promise<VisitRequest | undefined>;
  /** Puts what only the browser keeps in the address back into the addresses of an answer. */
  amendAnswer?: (answer: Answer, request: VisitRequest) => Answer;

  forms: Set<Unsaved>;
  /** The open question whether to leave. Calling it answers. */
  leaveQuestion: Store<((isConfirmed: boolean) => void) | undefined>;
}

export function createTransport(
  given: Pick<Transport, 'router' | 'hostOf' | 'onError' | 'ended'>,
): Transport {
  return {
    ...given,
    session: { token: '', confirmedAt: 0, requests: 0, toldBy: 0 },
    foreground: createStore(0),
    changes: 0,
    finished: createStore<ReturnType<Transport['finished']['get']>>(undefined),
    flashes: createStore<readonly unknown[]>([]),
    interruptions: createStore<readonly Interruption[]>([]),
    warning: createStore<Failure | undefined>(undefined),
    forms: new Set(),
    leaveQuestion: createStore<ReturnType<Transport['leaveQuestion']['get']>>(undefined),
  };
}

export function currentHost({ router, hostOf }: Transport): Host {
  return hostOf(router.page().props);
}

/** An address in full. One that is relative, or absent, is taken from the app's page. */
export function resolveUrl({ router }: Transport, url = ''): URL {
  return new URL(url, router.isEmbedded ? new URL(router.page().url, location.href) : location.href);
}

export function queueFlash({ flashes }: Transport, ...sent: unknown[]): void {
  const fresh = sent.filter((flash) => Object.keys(flash ?? {}).length > 0);
  if (fresh.length > 0) flashes.set([...flashes.get(), ...fresh]);
}

/** Only to the app's own reporter: the browser has already told the console. The query may hold secrets. */
export function reportRequest(
  { onError }: Transport,
  { method = 'get', url = '' }: { method?: string; url?: string },
  why: string,
  cause: unknown,
): void {
  const path = url.replace(/^\w+:\/\/[^/]*|[?#].*/gs, '');
  onError?.(new Error(`${method.toUpperCase()} ${path} failed: ${why}`, { cause }));
}
