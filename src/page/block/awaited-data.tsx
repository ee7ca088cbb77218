import { useEffect, useRef, useState, type ReactNode } from 'react';
import { useTranslator } from '../../i18n/react/context.ts';
import { useClient } from '../../providers/client-context.ts';
import { usePageSource } from '../../providers/page-source.tsx';
import { Skeleton } from '../../ui/skeleton.tsx';
import { BlockNotice } from './block-notice.tsx';

interface AwaitedDataProps {
  blockKey: string;
  prop: string;
  /** Waits until the block is within this many px of the viewport. */
  buffer?: number;
}

type Phase = 'out-of-sight' | 'router-fetches' | 'we-fetch' | 'failed';

/** Stands in for a lazy block, and sees to it that its prop is fetched. The prop's arrival unmounts it. */
export function AwaitedData({ blockKey, prop, buffer }: AwaitedDataProps): ReactNode {
  const { ui } = useTranslator();
  const { deferredProps, rescuedProps, visit } = usePageSource();
  const { finished } = useClient();
  const ref = useRef<HTMLDivElement>(null);
  const [phase, setPhase] = useState<Phase>(() => {
    if (rescuedProps.includes(prop)) return 'failed';
    if (deferredProps.includes(prop)) return 'router-fetches';
    return buffer === undefined ? 'we-fetch' : 'out-of-sight';
  });

  useEffect(() => {
    if (phase !== 'out-of-sight' || !ref.current) return undefined;
    const observer = new IntersectionObserver(
      (entries) => entries.some(({ isIntersecting }) => isIntersecting) && setPhase('we-fetch'),
      { rootMargin: `${buffer ?? 0}px` },
    );
    observer.observe(ref.current);
    return () => observer.disconnect();
  }, [phase, buffer]);

  useEffect(() => {
    if (phase !== 'router-fetches') return undefined;
    return finished.subscribe(() => {
      const { request, outcome } = finished.get() ?? {};
      if (request?.background && request.only?.includes(prop))
        setPhase(outcome === 'cancelled' ? 'we-fetch' : 'failed');
    });
  }, [finished, phase, prop]);

  useEffect(() => {
    if (phase !== 'we-fetch') return undefined;
    const request = new AbortController();
    const { signal } = request;
    async function fetchProp(): Promise<void> {
      const outcome = await visit({ only: [prop], background: true, signal });
      // A request that gave way to another visit is sent again.
      if (!signal.aborted) setPhase(outcome === 'cancelled' ? 'out-of-sight' : 'failed');
    }
    void fetchProp();
    return () => request.abort();
  }, [phase, prop, visit]);

  if (phase === 'failed') {
    return <BlockNotice blockKey={blockKey} cause={ui('fault.lazy')} onRetry={() => setPhase('we-fetch')} />;
  }
  return <Skeleton ref={ref} />;
}
