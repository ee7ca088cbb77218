import { createContext, useContext, useEffect, useLayoutEffect, type ReactNode } from 'react';
import type { Client } from '../client/client.ts';
import { addRunning } from '../client/running.ts';
import { createStore, type Store } from '../lib/store.ts';
import { useClient, useStore } from '../providers/client-context.ts';
import { InSight } from '../providers/in-sight.tsx';
import { useHost, usePageSource } from '../providers/page-source.tsx';
import { concealmentOf, type Origin } from '../transport/origin.ts';
import { guardUnload } from '../transport/unsaved.ts';
import { FailureNotice } from './failure-notice.tsx';
import { LeaveDialog } from './leave-dialog.tsx';

/** Active while it has a subscriber, however many pages of one app ask for it. */
const createGuards = (client: Client): Store<undefined> =>
  createStore(undefined, () => {
    const stops = [guardUnload(client), addRunning(client)];
    client.showsFailures = true;
    return () => {
      stops.forEach((stop) => stop());
      client.showsFailures = false;
    };
  });

const FROM_SERVER = createStore<Origin>('server');

const GuardedClient = createContext<Client | undefined>(undefined);

/** Asks about unsaved edits and failed requests, an app's own included, and keeps a former user's page from sight. */
export function RequestGuards({ children }: { children: ReactNode }): ReactNode {
  const client = useClient();
  if (useContext(GuardedClient) === client) return children;
  return (
    <GuardedClient value={client}>
      <Guards client={client}>{children}</Guards>
      <InSight>
        <FailureNotice />
      </InSight>
      <LeaveDialog />
    </GuardedClient>
  );
}

function Guards({ client, children }: { client: Client; children: ReactNode }): ReactNode {
  const { props, url } = usePageSource();
  const host = useHost();
  const guards = client.stateOf(createGuards);
  useLayoutEffect(() => guards.subscribe(() => {}), [guards]);
  const { isEmbedded, origin = FROM_SERVER } = client.router;
  useEffect(
    () => (isEmbedded ? undefined : host.markMenu?.(new URL(url, location.href).href)),
    [isEmbedded, host, url],
  );

  const concealment = concealmentOf(client, useStore(origin), props);
  return <div className={concealment ? 'invisible' : undefined}>{concealment !== 'absent' && children}</div>;
}
