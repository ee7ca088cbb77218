import { router } from '@inertiajs/react';

/**
 * A host's script may wipe `history.state`. Going back to such an entry, Inertia keeps the page that is
 * showing and rewrites the address to match, so Back seems to do nothing. This loads the entry instead.
 */
export function followForeignHistory(shownUrl: () => string | undefined): () => void {
  const onPopState = ({ state }: PopStateEvent): void => {
    const { href, pathname, search } = location;
    const shown = new URL(shownUrl() ?? href, href);
    if (state || (shown.pathname === pathname && shown.search === search)) return;
    // After Inertia's own listener, which would otherwise undo it.
    setTimeout(() => router.visit(href, { replace: true }));
  };
  // Capturing, to read the address before Inertia rewrites it.
  addEventListener('popstate', onPopState, { capture: true });
  return () => removeEventListener('popstate', onPopState, { capture: true });
}
