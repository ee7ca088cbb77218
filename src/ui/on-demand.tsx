import {
  useEffect,
  useSyncExternalStore,
  type ComponentType,
  type FunctionComponent,
  type ReactNode,
} from 'react';
import { createStore } from '../lib/store.ts';

export type OnDemand<Props> = FunctionComponent<Props> & { preload: () => Promise<void> };

/**
 * A hook that loads a module when it is needed, and gives it once it is there. A failure is thrown, for an error
 * boundary, and the load is tried again at the next mount.
 */
export function moduleOnDemand<Module>(
  load: () => Promise<Module>,
): ((isNeeded: boolean) => Module | undefined) & { preload: () => Promise<void> } {
  const state = createStore<{ module?: Module; error?: unknown }>({});

  // One load for all instances, or each would redraw all the others as its own ended.
  let loading: Promise<void> | undefined;
  const preload = (): Promise<void> => (loading ??= loadIntoState());

  async function loadIntoState(): Promise<void> {
    try {
      state.set({ module: await load() });
    } catch (error) {
      loading = undefined;
      state.set({ error });
      // Once those who wait have seen it.
      setTimeout(() => state.get().error === error && state.set({}), 1000);
    }
  }

  function useModule(isNeeded: boolean): Module | undefined {
    const { module, error } = useSyncExternalStore(state.subscribe, state.get, state.get);
    useEffect(() => void (isNeeded && preload()), [isNeeded]);
    if (error && isNeeded) throw error;
    return module;
  }

  return Object.assign(useModule, { preload });
}

/** Like `React.lazy`, but once loaded it draws at once, with no turn through Suspense. */
export function onDemand<Props extends object>(
  load: () => Promise<{ default: ComponentType<Props> }>,
  Placeholder?: ComponentType<NoInfer<Props>>,
): OnDemand<Props> {
  const useModule = moduleOnDemand(load);
  function Component(props: Props): ReactNode {
    const Loaded = useModule(true)?.default ?? Placeholder;
    return Loaded && <Loaded {...props} />;
  }
  return Object.assign(Component, { preload: useModule.preload });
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
