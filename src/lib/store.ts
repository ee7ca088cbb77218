/** A value outside React, in the shape that `useSyncExternalStore` reads. */
export interface Store<T> {
  readonly get: () => T;
  readonly set: (value: T) => void;
  readonly subscribe: (listener: () => void) => () => void;
}

/** `watch` runs at the first subscriber, and what it returns runs after the last. */
export function createStore<T>(initial: T, watch?: () => () => void): Store<T> {
  const listeners = new Set<() => void>();
  let current = initial;
  let stopWatching: (() => void) | undefined;

  return {
    get: () => current,
    set(value) {
      if (Object.is(value, current)) return;
      current = value;
      for (const listener of Array.from(listeners)) listener();
    },
    subscribe(listener) {
      // Wrapped, so that one function can subscribe twice and leave once.
      const entry = (): void => listener();
      listeners.add(entry);
      if (listeners.size === 1) stopWatching = watch?.();
      return () => {
        if (listeners.delete(entry) && listeners.size === 0) stopWatching?.();
      };
    },
  };
}
