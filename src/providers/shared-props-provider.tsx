import { useCallback, useEffect, useLayoutEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import { createIdleClient, type Client } from '../client/client.ts';
import type { Dictionary } from '../lib/values.ts';
import { isChange, type VisitOutcome, type VisitRequest } from '../transport/router.ts';
import { notePage } from '../transport/session.ts';
import { queueFlash } from '../transport/transport.ts';
import { ClientContext } from './client-context.ts';
import { PageSourceContext } from './page-source.tsx';

/** What a server would see of a request. */
type SentRequest = Pick<VisitRequest, 'url' | 'method' | 'data' | 'only' | 'preserveUrl' | 'background'>;

export interface SharedPropsProviderProps {
  /** What a backend would share: `auth`, `theme`, `flash`, `scope`, `navigation`, `locale`, lazy props. */
  props: Dictionary;
  /** The page's path and query. @default '/' */
  url?: string;
  /** Gets each request in place of a server. A button stays busy until the promise settles. */
  onVisit?: (request: SentRequest) => void | VisitOutcome | Promise<void | VisitOutcome>;
  children: ReactNode;
}

/** Feeds the providers and pages below it with no Inertia and no server, for stories and tests. */
export function SharedPropsProvider(given: SharedPropsProviderProps): ReactNode {
  const [client] = useState(() => createIdleClient(given.props));
  return <GivenPage {...given} client={client} />;
}

export function GivenPage({
  client,
  props,
  url = '/',
  onVisit,
  children,
}: SharedPropsProviderProps & { client: Client }): ReactNode {
  const latestOnVisit = useRef(onVisit);
  useEffect(() => void (latestOnVisit.current = onVisit));
  useLayoutEffect(() => {
    void client.router.update({ props: () => props });
    notePage(client, client.router.page());
  }, [client, props]);

  // Whoever plays the server gives an answer as new props, so those answer the change that was sent last.
  const [sender, setSender] = useState<string>();
  const visit = useCallback(async (request: VisitRequest) => {
    const { url: to, method, data, only, preserveUrl, background } = request;
    if (isChange(request)) setSender(request.sender);
    return (
      (await latestOnVisit.current?.({ url: to, method, data, only, preserveUrl, background })) ?? 'done'
    );
  }, []);

  // A new `flash` object is a new delivery, as a new answer from a server would be.
  const delivered = useRef<unknown>(undefined);
  useEffect(() => {
    if (delivered.current !== props.flash) queueFlash(client, props.flash);
    delivered.current = props.flash;
  }, [client, props.flash]);

  const arrival = useMemo(
    () => ({ isDeliberate: false, isRefresh: false, errors: props.errors, sender }),
    [props.errors, sender],
  );
  const source = useMemo(
    () => ({ props, url, arrival, deferredProps: [], rescuedProps: [], visit, update: leaveAsGiven }),
    [props, url, arrival, visit],
  );
  return (
    <ClientContext value={client}>
      <PageSourceContext value={source}>{children}</PageSourceContext>
    </ClientContext>
  );
}

/** Whoever gives the props keeps them, and the address. */
async function leaveAsGiven(): Promise<void> {}
