import { useEffect, useRef, useSyncExternalStore } from 'react';
import { useClient } from '../../../providers/client-context.ts';

/** Calls `ask`, if there is one, once no visit is under way that its request would cancel. */
export function useWhenIdle(ask: (() => void) | false): void {
  const { foreground } = useClient();
  const isIdle = (): boolean => foreground.get() === 0;
  const wasIdle = useSyncExternalStore(foreground.subscribe, isIdle, isIdle);
  const called = useRef<unknown>(undefined);
  useEffect(() => {
    // Another table may have asked since the render, and strict mode runs an effect twice.
    if (!ask || !wasIdle || !isIdle() || called.current === ask) return;
    called.current = ask;
    ask();
  });
}
