import type { Host } from '../host/host.ts';
import { createStore } from '../lib/store.ts';
import type { Dictionary } from '../lib/values.ts';

/** What code outside React must know of the page that is showing. */
export interface Connection {
  host: Host;
  props: Dictionary;
  url: string;
  component?: string;
  version?: string | null;
}

export const connection = createStore<Connection | undefined>(undefined);
