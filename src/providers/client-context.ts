import { createContext, useContext, useSyncExternalStore } from 'react';
import { createClient, type Client } from '../client/client.ts';
import type { Store } from '../lib/store.ts';
import { claimDocument } from '../transport/page/claim.ts';
import { createPageRouter } from '../transport/page/router.ts';
import { readInertiaPage } from '../transport/page/start.ts';

export const ClientContext = createContext<Client | undefined>(undefined);

/** For an app with its own `createInertiaApp`. Like Inertia's router, it lasts as long as the document. */
let documentClient: Client | undefined;

/** The app round the caller. `consumer` is what the error names when there is none. */
export function useClient(consumer = 'A Lodger component'): Client {
  const client = useContext(ClientContext) ?? joinInertia();
  if (client) return client;
  throw new Error(
    `${consumer} reads Inertia's shared props, so it must be inside Inertia's <App>. Put it in the \`layout\` ` +
      'option of createInertiaApp(), or use createApp(). In a story or a test, wrap it in <SharedPropsProvider>.',
  );
}

export function useStore<T>({ subscribe, get }: Store<T>): T {
  return useSyncExternalStore(subscribe, get, get);
}

function joinInertia(): Client | undefined {
  const page = readInertiaPage();
  if (!page || documentClient) return page && documentClient;
  const router = createPageRouter(page);
  const { signal: ended } = new AbortController();
  const client = createClient(router, { ended });
  // A server draws many users' pages, and must keep none.
  if (typeof document === 'undefined') return client;
  claimDocument(ended);
  router.connect(client);
  return (documentClient = client);
}
