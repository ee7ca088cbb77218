import { router } from '@inertiajs/react';
import { useEffect, useRef, type ReactNode } from 'react';
import { resultOf } from '../transport/results.ts';
import { usePageSource } from './page-source.tsx';
import { endBar, startBar } from './progress-bar.ts';
import { Surface } from './surface.tsx';

/** Shows a thin bar at the top of the window while a visit is under way. */
export function ProgressProvider({ children }: { children: ReactNode }): ReactNode {
  usePageSource('<ProgressProvider>');
  const themed = useRef<HTMLSpanElement>(null);
  useEffect(() => (themed.current ? followVisits(themed.current) : undefined), []);

  return (
    <>
      {children}
      <Surface>
        <span ref={themed} hidden />
      </Surface>
    </>
  );
}

function followVisits(themed: Element): () => void {
  const running = new Set<string>();
  // Inertia calls a visit completed even when it failed, and reports the failure just before.
  let hasFailed = false;
  const noteFailure = (): void => void (hasFailed = true);

  const stops = [
    router.on('start', ({ detail: { visit } }) => {
      if (!visit.showProgress || visit.prefetch) return;
      if (running.size === 0) startBar(themed);
      running.add(visit.id);
    }),
    router.on('httpException', ({ detail }) =>
      resultOf(detail.response)?.success ? undefined : noteFailure(),
    ),
    router.on('networkError', noteFailure),
    router.on('finish', ({ detail: { visit } }) => {
      const ending = hasFailed || visit.cancelled ? 'failed' : 'completed';
      hasFailed = false;
      if (running.delete(visit.id) && running.size === 0) endBar(visit.interrupted ? 'interrupted' : ending);
    }),
  ];

  return () => {
    stops.forEach((stop) => stop());
    // A provider inside a page is unmounted by the very visit that it shows.
    if (running.size > 0) endBar('completed');
  };
}
