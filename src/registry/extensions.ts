import { createContext, useContext, useSyncExternalStore } from 'react';
import type { Action, ActionHandler } from '../contract/action.ts';
import type { Badge } from '../contract/badge.ts';
import { createStore, type Store } from '../lib/store.ts';
import type { Dictionary } from '../lib/values.ts';

/** Where a list of actions or badges is shown. */
export interface Place {
  /** `page`, `block`, `row`, `bulk`, or the name that a custom block gives its own list. */
  place: string;
  pageKey: string;
  block?: { type: string; key: string; data: unknown };
  row?: Dictionary;
}

/** What the running plugins do to a page. */
export interface Extensions {
  actions: (sent: readonly Action[], at: Place) => readonly Action[];
  badges: (sent: readonly Badge[], at: Place) => readonly Badge[];
  /** An address to go to, or the work to do. */
  intent: (name: string, params: Dictionary) => string | ActionHandler | undefined;
  props: (sent: Dictionary, url: string) => Dictionary;
}

/** Set in the props while a plugin's tool takes the page's place. */
export const TOOL_PROP = 'lodgerTool';

/**
 * One for each app, which the registries know it by. It is empty until a plugin runs, so that a page without any
 * loads none of their machinery.
 */
export const ExtensionsContext = createContext<Store<Extensions | undefined> | undefined>(undefined);

const NONE = createStore<Extensions | undefined>(undefined);

export function useExtensions(): Extensions | undefined {
  const { subscribe, get } = useContext(ExtensionsContext) ?? NONE;
  return useSyncExternalStore(subscribe, get, get);
}
