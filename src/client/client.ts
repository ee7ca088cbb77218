import type { Action } from '../contract/action.ts';
import { hostOf } from '../host/detect.ts';
import type { ReadSettings } from '../host/settings.ts';
import type { Dictionary } from '../lib/values.ts';
import { sendHttp } from '../transport/http.ts';
import type { Router } from '../transport/router.ts';
import { notePage } from '../transport/session.ts';
import { createTransport, type Transport } from '../transport/transport.ts';

/** All the state of one app. It is made at mount and ended at unmount, and no two apps share any of it. */
export interface Client extends Transport {
  /** For a fault that the page survives. */
  report: (error: unknown) => void;
  /** Keeps an embedded app's toasts to its own toaster. */
  toasterId?: string;
  /** For a button that outlives its page, such as a toast's. Set while a contract is showing. */
  runAction?: (action: Action, options: { data?: Dictionary }) => Promise<unknown>;
  /** What `create` made for this app, at the first call with it. For state that must outlive a component. */
  stateOf: <State>(create: (client: Client) => State) => State;
}

interface ClientOptions {
  ended: AbortSignal;
  host?: ReadSettings;
  onError?: (error: unknown) => void;
}

export function createClient(router: Router, { ended, host, onError }: ClientOptions): Client {
  const states = new Map<unknown, unknown>();
  const client: Client = {
    ...createTransport({ router, ended, onError, hostOf: (props) => hostOf(props, host) }),
    report: (error) => (onError ?? console.error)(error),
    toasterId: router.isEmbedded ? `lodger-${Math.random()}` : undefined,
    stateOf<State>(create: (client: Client) => State) {
      if (!states.has(create)) states.set(create, create(client));
      return states.get(create) as State;
    },
  };
  notePage(client, router.page());
  // Whoever waits for the user's answer must not wait for ever.
  ended.addEventListener('abort', () => {
    client.leaveQuestion.get()?.(false);
    for (const { decide } of client.interruptions.get()) decide(false);
  });
  return client;
}

/** For a page that is given its props, and has no backend. Only its plain JSON requests leave the browser. */
export function createIdleClient(
  props: Dictionary,
  onError?: (error: unknown) => void,
  ended = new AbortController().signal,
): Client {
  let page = { component: '', url: '', props };
  const router: Router = {
    page: () => page,
    visit: async () => ({}),
    update: async (change) => void (page = { ...page, props: change.props?.(page.props) ?? page.props }),
    back: () => history.back(),
    http: sendHttp,
  };
  return createClient(router, { ended, onError });
}
