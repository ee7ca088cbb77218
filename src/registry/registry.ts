import { createStore } from '../lib/store.ts';

/** Who brought a component. An app's own stylesheet applies inside the app's components only. */
type Owner = 'app' | 'lodger';

export interface Entry<T> {
  value: T;
  owner: Owner;
  /** The plugin that brought it, whose stylesheet applies inside it. */
  plugin?: string;
}

export interface Registry<T> {
  readonly register: (name: string, value: T) => void;
  /** Adds entries that give way to the app's own, whichever came first, and unless `replaces`, to earlier defaults. */
  readonly registerDefaults: (values: Readonly<Record<string, T>>, replaces?: boolean) => void;
  /** Adds the entries of one app's plugins, above the defaults, until the returned function is called. */
  readonly addLayer: (entries: ReadonlyMap<string, Entry<T>>, app: object) => () => void;
  readonly findDefault: (name: string) => Entry<T> | undefined;
  /** With `app`, the plugins of other apps do not count. */
  readonly find: (name: string, app?: object) => Entry<T> | undefined;
  readonly resolve: (name: string) => T | undefined;
  /** Changes whenever an entry does. */
  readonly revision: () => number;
  readonly subscribe: (listener: () => void) => () => void;
}

/** `caller` is the public function that errors name. */
export function createRegistry<T>(caller: string, isValid = isComponent): Registry<T> {
  const entries = new Map<string, Entry<T>>();
  const defaults = new Map<string, Entry<T>>();
  let layers: [entries: ReadonlyMap<string, Entry<T>>, app?: object][] = [[entries], [defaults]];
  const find: Registry<T>['find'] = (name, app) =>
    layers.find(([layer, of = app]) => layer.has(name) && of === (app ?? of))?.[0].get(name);
  const revision = createStore(0);
  const announce = (): void => revision.set(revision.get() + 1);

  return {
    register(name, value) {
      if (typeof name !== 'string' || name === '') {
        throw new TypeError(`${caller}() takes a name first, then a component.`);
      }
      if (!isValid(value)) {
        throw new TypeError(
          `${caller}("${name}") needs a React component. Check its import, and pass Name, not <Name />.`,
        );
      }
      entries.set(name, { value, owner: 'app' });
      announce();
    },
    registerDefaults(values, replaces) {
      for (const [name, value] of Object.entries(values)) {
        if (replaces || !defaults.has(name)) defaults.set(name, { value, owner: 'lodger' });
      }
      announce();
    },
    addLayer(added, app) {
      layers = layers.toSpliced(1, 0, [added, app]);
      announce();
      return () => {
        layers = layers.filter(([layer]) => layer !== added);
        announce();
      };
    },
    findDefault: (name) => defaults.get(name),
    find,
    resolve: (name) => find(name)?.value,
    revision: revision.get,
    subscribe: revision.subscribe,
  };
}

/** A function, or what `memo`, `lazy` and `forwardRef` return. An element has `props`; a component does not. */
export function isComponent(value: unknown): boolean {
  if (typeof value === 'function') return true;
  return typeof value === 'object' && value !== null && '$$typeof' in value && !('props' in value);
}

/** For the element round a registered component, by which stylesheets are scoped. */
export function ownership({ owner, plugin }: Partial<Entry<unknown>> = {}): Record<
  string,
  string | undefined
> {
  return { 'data-owner': owner ?? 'lodger', 'data-plugin': plugin };
}
