import { router } from '@inertiajs/react';

const running = new Set<string>();
let waiting: (() => void)[] = [];

/** Settles when no visit that the reader started is under way. Undefined when there is none now. */
export function whenIdle(): Promise<void> | undefined {
  return running.size > 0 ? new Promise((resume) => waiting.push(resume)) : undefined;
}

/** Lets background requests wait for the visits that a reader starts. */
export function trackForegroundVisits(): () => void {
  const stops = [
    router.on('start', ({ detail: { visit } }) => {
      if (visit.async) return;
      running.add(visit.id);
      // Inertia drops stale deferred props by path alone, but some hosts keep the route in the query.
      const changesQuery = visit.url.pathname === location.pathname && visit.url.search !== location.search;
      if (visit.method === 'get' && changesQuery) router.cancelAll({ sync: false, prefetch: false });
    }),
    router.on('finish', ({ detail: { visit } }) => {
      running.delete(visit.id);
      // Later, because a visit that overtakes this one starts right after.
      setTimeout(resumeIfIdle);
    }),
  ];
  return () => {
    stops.forEach((stop) => stop());
    running.clear();
    resumeIfIdle();
  };
}

function resumeIfIdle(): void {
  if (running.size > 0) return;
  waiting.forEach((resume) => resume());
  waiting = [];
}
