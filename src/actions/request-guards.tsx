import { createContext, useContext, useEffect, useLayoutEffect, useMemo, type ReactNode } from 'react';
import { createStore } from '../lib/store.ts';
import { useHost, usePageSource } from '../providers/page-source.tsx';
import { connection } from '../transport/connection.ts';
import { trackForegroundVisits } from '../transport/foreground.ts';
import { followForeignHistory } from '../transport/foreign-history.ts';
import { recoverFromFailures } from '../transport/recovery.ts';
import { refreshStaleHistory } from '../transport/stale-history.ts';
import { signRequests } from '../transport/token.ts';
import { guardUnsaved } from '../transport/unsaved.ts';
import { FailureNotice } from './failure-notice.tsx';
import { LeaveDialog } from './leave-dialog.tsx';
import { forgetSenderOnLeaving } from './server-errors.ts';

/** One set of listeners, however many components ask for it. */
const listeners = createStore(undefined, () => {
  const stops = [
    signRequests(),
    recoverFromFailures(),
    guardUnsaved(),
    refreshStaleHistory(),
    forgetSenderOnLeaving(),
    trackForegroundVisits(),
    followForeignHistory(() => connection.get()?.url),
  ];
  return () => stops.forEach((stop) => stop());
});

const IsGuarded = createContext(false);

/** Covers every Inertia request on the page, an app's own included, while it is mounted. */
export function RequestGuards({ children }: { children: ReactNode }): ReactNode {
  if (useContext(IsGuarded)) return children;
  return (
    <IsGuarded value>
      <Connect />
      {children}
      <FailureNotice />
      <LeaveDialog />
    </IsGuarded>
  );
}

function Connect(): null {
  const { props, url, component, version } = usePageSource();
  const host = useHost();
  const latest = useMemo(
    () => ({ host, props, url, component, version }),
    [host, props, url, component, version],
  );
  useLayoutEffect(() => connection.set(latest), [latest]);
  useEffect(() => listeners.subscribe(() => {}), []);
  useEffect(() => host.markMenu?.(new URL(url, location.href).href), [host, url]);
  return null;
}
