import { router } from '@inertiajs/react';
import { userIdOf } from '../../contract/auth.ts';
import type { Store } from '../../lib/store.ts';
import type { Dictionary } from '../../lib/values.ts';
import { dismissFailedReads } from '../recovery.ts';
import type { InertiaPage } from '../router.ts';
import type { Transport } from '../transport.ts';
import { confirmLeaving, hasUnsaved } from '../unsaved.ts';
import { refresh, visit } from '../visit.ts';

/**
 * Where the page came from, until the server has vouched for it. `history` is Back or Forward while the login is
 * known. It is unknown in a document from the browser's `cache`, and in one that was `frozen` while the user was away.
 */
export type Origin = 'server' | 'history' | 'cache' | 'frozen';

/** Each page is stored with the revision at which it was asked for. Every change makes a new one. */
export type StoredPage = InertiaPage & { revision?: number };

const [load] = (globalThis.performance?.getEntriesByType?.('navigation') ??
  []) as PerformanceNavigationTiming[];

export const firstOrigin: Origin =
  load?.type !== 'back_forward' ? 'server' : load.transferSize ? 'history' : 'cache';
/** What happened before a reload is unknown. */
export const firstRevision = load?.type === 'navigate' ? undefined : Math.random();

/** A page that may be a former user's is not drawn. A frozen one keeps its state, out of sight. */
export function concealmentOf(
  { session }: Transport,
  origin: Origin,
  props: Dictionary,
): 'absent' | 'invisible' | undefined {
  const user = userIdOf(props);
  if (user === undefined || origin === 'server') return undefined;
  if (origin === 'history') return user === session.user ? undefined : 'absent';
  return origin === 'cache' ? 'absent' : 'invisible';
}

/** Where the address was as Back or Forward arrived. Noted on import, since Inertia's own listener rewrites it. */
let arrivedAt = '';
globalThis.addEventListener?.('popstate', () => (arrivedAt = location.href));

interface HistoryState {
  origin: Store<Origin>;
  isCurrent: (page: StoredPage) => boolean;
  outdate: () => void;
}

/**
 * Back shows a page as it was. If anything has been changed since, the page is fetched again, or a form would send
 * its old values over the new ones.
 */
export function watchHistory(transport: Transport, { origin, isCurrent, outdate }: HistoryState): () => void {
  const { ended: signal } = transport;

  async function revalidate(page: StoredPage): Promise<void> {
    const from = origin.get();
    const isConcealed = concealmentOf(transport, from, page.props) !== undefined;
    if (!isConcealed) origin.set('server');
    if (!isConcealed && isCurrent(page)) return;
    // Nothing of another user's page is kept, so that one is opened anew.
    const outcome = isConcealed && from === 'history' ? 'failed' : await refresh(transport);
    if (isConcealed && outcome === 'failed') await visit(transport, { replace: true, mayLeave: true });
  }

  function onPopState({ state }: PopStateEvent): void {
    dismissFailedReads(transport);
    if (state) return origin.set('history');
    // A host's script has wiped the entry, and Inertia would keep the page that is showing.
    const url = arrivedAt.split('#')[0];
    if (new URL(transport.router.page().url.split('#')[0] ?? '', arrivedAt).href !== url)
      setTimeout(() => void visit(transport, { url: arrivedAt, replace: true }));
  }

  function onPageShow({ persisted }: PageTransitionEvent): void {
    if (!persisted) return;
    outdate();
    origin.set('frozen');
    void revalidate(transport.router.page());
  }

  /** In a browser that lets Back be stopped. In any other, the draft is there on returning. */
  function onNavigate(event: NavigateEvent): void {
    const { navigationType, cancelable, hashChange, destination } = event;
    const isBack = navigationType === 'traverse' && cancelable && !hashChange && destination.sameDocument;
    if (!isBack || !hasUnsaved(transport)) return;
    event.preventDefault();
    confirmLeaving(transport, () => navigation?.traverseTo(destination.key));
  }

  const { navigation } = globalThis as { navigation?: Navigation };
  navigation?.addEventListener('navigate', onNavigate, { signal });
  addEventListener('popstate', onPopState, { signal });
  addEventListener('pageshow', onPageShow, { signal });
  return router.on('navigate', ({ detail }) => void (origin.get() !== 'server' && revalidate(detail.page)));
}
