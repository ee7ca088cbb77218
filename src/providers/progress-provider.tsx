import { useEffect, useRef, type ReactNode } from 'react';
import type { Client } from '../client/client.ts';
import { watchProgress } from '../transport/page/progress.ts';
import type { Progress } from '../transport/router.ts';
import { useClient } from './client-context.ts';
import { createProgressBar } from './progress-bar.ts';
import { Surface } from './surface.tsx';

/** Shows a thin bar at the top of the window, or of an embedded app, while a visit is under way. */
export function ProgressProvider({ children }: { children: ReactNode }): ReactNode {
  const client = useClient('<ProgressProvider>');
  const themed = useRef<HTMLSpanElement>(null);
  useEffect(() => (themed.current ? followVisits(client, themed.current) : undefined), [client]);

  return (
    <>
      {children}
      <Surface>
        <span ref={themed} hidden />
      </Surface>
    </>
  );
}

function followVisits({ router, ended }: Client, themed: Element): () => void {
  const show = createProgressBar(themed, router.isEmbedded);
  let last: Progress | undefined;
  const stop = (router.watchProgress ?? watchProgress)((progress) => show((last = progress)));
  return () => {
    stop();
    if (ended.aborted) show('interrupted');
    // A provider inside a page is unmounted by the very visit that it shows.
    else if (last === 'running') show('completed');
  };
}
