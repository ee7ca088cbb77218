import { router } from '@inertiajs/react';

let shownUrl: (() => string | undefined) | undefined;

// On import, so as to run before Inertia's own listener, which rewrites the address.
if (typeof window !== 'undefined') addEventListener('popstate', onPopState);

/**
 * A host's script may wipe `history.state`. Going back to such an entry, Inertia keeps the page that is
 * showing, so Back seems to do nothing. This loads the entry's address instead.
 */
export function followForeignHistory(getShownUrl: () => string | undefined): () => void {
  shownUrl = getShownUrl;
  return () => (shownUrl = undefined);
}

function onPopState({ state }: PopStateEvent): void {
  const { href, pathname, search } = location;
  const shown = new URL(shownUrl?.() ?? href, href);
  if (state || (shown.pathname === pathname && shown.search === search)) return;
  setTimeout(() => router.visit(href, { replace: true }));
}
