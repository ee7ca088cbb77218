import { createStore } from '../lib/store.ts';

/** Who brought a component. An app's own stylesheet applies inside the app's components only. */
type Owner = 'app' | 'lodger';

export interface Entry<T> {
  value: T;
  owner: Owner;
}

export interface Registry<T> {
  readonly register: (name: string, value: T) => void;
  /** Adds entries that give way to the app's own, whichever came first. */
  readonly registerDefaults: (values: Readonly<Record<string, T>>) => void;
  readonly find: (name: string) => Entry<T> | undefined;
  readonly resolve: (name: string) => T | undefined;
  readonly subscribe: (listener: () => void) => () => void;
}

/** `caller` is the public function that errors name. */
export function createRegistry<T>(caller: string): Registry<T> {
  const entries = new Map<string, Entry<T>>();
  const revision = createStore(0);
  const announce = (): void => revision.set(revision.get() + 1);

  return {
    register(name, value) {
      if (typeof name !== 'string' || name === '') {
        throw new TypeError(`${caller}() takes a name first, then a component.`);
      }
      if (!isComponent(value)) {
        throw new TypeError(
          `${caller}("${name}") needs a React component. Check its import, and pass Name, not <Name />.`,
        );
      }
      entries.set(name, { value, owner: 'app' });
      announce();
    },
    registerDefaults(values) {
      for (const [name, value] of Object.entries(values)) {
        if (!entries.has(name)) entries.set(name, { value, owner: 'lodger' });
      }
      announce();
    },
    find: (name) => entries.get(name),
    resolve: (name) => entries.get(name)?.value,
    subscribe: revision.subscribe,
  };
}

/** A function, or what `memo`, `lazy` and `forwardRef` return. An element has `props`; a component does not. */
function isComponent(value: unknown): boolean {
  if (typeof value === 'function') return true;
  return typeof value === 'object' && value !== null && '$$typeof' in value && !('props' in value);
}
