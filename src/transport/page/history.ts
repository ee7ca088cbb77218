import { router } from '@inertiajs/react';
import { userIdOf } from '../../contract/auth.ts';
import type { Store } from '../../lib/store.ts';
import { concealmentOf, type Origin } from '../origin.ts';
import { dismissFailedReads } from '../recovery.ts';
import type { InertiaPage } from '../router.ts';
import type { Transport } from '../transport.ts';
import { confirmLeaving, hasUnsaved } from '../unsaved.ts';
import { refresh, visit } from '../visit.ts';

/** Each page is stored with the revision at which it was asked for. Every change makes a new one. */
export type StoredPage = InertiaPage & { revision?: number };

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
    const isSignedOut = userIdOf(page.props) !== transport.session.user;
    if ((isConcealed || isSignedOut) && outcome === 'failed')
      await visit(transport, { replace: true, mayLeave: true });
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
