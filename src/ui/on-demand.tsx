import { useEffect, useSyncExternalStore, type ComponentType, type ReactNode } from 'react';
import { createStore } from '../lib/store.ts';

export type OnDemand<Props> = ComponentType<Props> & { preload: () => Promise<void> };

/**
 * Like `React.lazy`, but once loaded it draws at once, with no turn through Suspense, and a load that
 * failed is tried again at the next mount. The failure is thrown, for an error boundary.
 */
export function onDemand<Props extends object>(
  load: () => Promise<{ default: ComponentType<Props> }>,
  Placeholder?: ComponentType<NoInfer<Props>>,
): OnDemand<Props> {
  const state = createStore<{ Loaded?: ComponentType<Props>; error?: unknown }>({});

  // One load for all instances, or each would redraw all the others as its own ended.
  let loading: Promise<void> | undefined;
  const preload = (): Promise<void> => (loading ??= loadIntoState());

  async function loadIntoState(): Promise<void> {
    try {
      state.set({ Loaded: (await load()).default });
    } catch (error) {
      loading = undefined;
      state.set({ error });
      // Once those who wait have seen it.
      setTimeout(() => state.get().error === error && state.set({}), 1000);
    }
  }

  function Component(props: Props): ReactNode {
    const { Loaded = Placeholder, error } = useSyncExternalStore(state.subscribe, state.get, state.get);
    useEffect(() => void preload(), []);
    if (error) throw error;
    return Loaded && <Loaded {...props} />;
  }

  return Object.assign(Component, { preload });
}

/** Late enough to leave the connection to the page. */
const IDLE_AFTER = 1000;

/** Loads components one by one after the paint, so that the first click that needs one does not wait. Returns a cancel. */
export function preloadWhenIdle(...components: unknown[]): () => void {
  async function load(): Promise<void> {
    for (const component of components) {
      // A browser may remember a failed import until the next page load.
      if (navigator.onLine) await (component as { preload?: () => Promise<void> } | undefined)?.preload?.();
    }
  }
  const savesData = (navigator as { connection?: { saveData?: boolean } }).connection?.saveData;
  const timer = savesData ? undefined : setTimeout(() => void load(), IDLE_AFTER);
  return () => clearTimeout(timer);
}
