import { http, router } from '@inertiajs/react';
import { visitWithInertia } from './visit.ts';

const [load] = (globalThis.performance?.getEntriesByType?.('navigation') ??
  []) as PerformanceNavigationTiming[];
/** The browser's Back or Forward loaded this document, and Inertia draws what history holds. */
export const cameThroughHistory = load?.type === 'back_forward';

/** Stored with each page, and new after each change. What happened before a reload is unknown. */
let era = load?.type === 'navigate' ? undefined : Math.random();
let isFirstPageStale = cameThroughHistory;

/**
 * Back shows a page as it was. If anything has been changed since, the page is fetched again, or a form
 * would send its old values over the new ones.
 */
export function refreshStaleHistory(): () => void {
  if (isFirstPageStale) refresh();
  isFirstPageStale = false;

  const stops = [
    http.onRequest((request) => {
      if (request.method.toLowerCase() !== 'get') era = Math.random();
      return request;
    }),
    router.on('beforeUpdate', ({ detail }) => void Object.assign(detail.page, { era })),
    // Only a page from history belongs to no visit.
    router.on('navigate', ({ detail: { page, visitId } }) => {
      if (!visitId && (page as { era?: number }).era !== era) refresh();
    }),
  ];
  addEventListener('pageshow', onPageShow);
  return () => {
    stops.forEach((stop) => stop());
    removeEventListener('pageshow', onPageShow);
  };
}

/** The reader is back from one of the host's own pages, and the browser had kept this one alive. */
function onPageShow({ persisted }: PageTransitionEvent): void {
  if (!persisted) return;
  era = Math.random();
  refresh();
}

function refresh(): void {
  // In place, or a page that now redirects would trap Back.
  void visitWithInertia({ background: true, replace: true });
}
