import { isDictionary } from '../../lib/values.ts';
import type { Events } from './events.ts';
import { relativesOf, toLocaleTag } from './locale.ts';

/** Messages by key, flat or nested. */
export interface Catalogue {
  readonly [key: string]: string | Catalogue;
}

/** By locale: a catalogue, or a function that loads it on demand, such as `() => import('./de.json')`. */
export type Messages = Readonly<
  Record<string, Catalogue | (() => Catalogue | Promise<Catalogue | { default: Catalogue }>)>
>;

interface Layer {
  namespace: string;
  locale: string;
  source: Messages[string];
  texts?: Map<string, string>;
  loading?: Promise<void>;
  hasFailed?: boolean;
}

/** A message, and the language that it is in. */
export interface Found {
  locale: string;
  text: string;
}

export interface Catalogues {
  /** Later messages win over earlier ones, unless they give way. Returns a function that takes them out again. */
  add: (messages: Messages, namespace?: string, givesWay?: boolean) => () => void;
  locales: (namespace: string) => string[];
  /** Starts to load what a locale needs. Undefined when nothing is under way. */
  load: (locale: string, namespace: string, isRetry?: boolean) => Promise<unknown> | undefined;
  /** A key's messages, best first, from what has loaded. */
  finder: (locale: string, namespace: string) => (key: string) => Found[];
}

export function createCatalogues(defaultLocale: string, { emit }: Events, onChange: () => void): Catalogues {
  let layers: Layer[] = [];
  const locales = (namespace: string): string[] => [
    ...new Set(layers.flatMap((layer) => (layer.namespace === namespace ? layer.locale : []))),
  ];

  function layersFor(locale: string, namespace: string): Layer[] {
    // The default language is always there, in the source, and so comes before its own relatives.
    const near = relativesOf(locale, [defaultLocale, ...locales(namespace)]);
    const chain = [
      ...near.slice(0, near.includes(defaultLocale) ? near.indexOf(defaultLocale) : undefined),
      defaultLocale,
      'en',
    ];
    // English is last, for a namespace whose author wrote in that and not in the app's default.
    return [...new Set(chain)].flatMap((tag) =>
      layers.filter((layer) => layer.namespace === namespace && layer.locale === tag),
    );
  }

  function start(layer: Layer): void {
    const { source, locale, namespace } = layer;
    const settle = (error?: unknown): void => {
      Object.assign(layer, { loading: undefined, hasFailed: !layer.texts });
      onChange();
      if (layer.texts) emit('loaded', { locale, namespace });
      else emit('failed', { locale, namespace, error });
    };
    const take = (loaded: unknown): void => void (layer.texts = flatten(defaultOf(loaded)));
    try {
      const given = typeof source === 'function' ? source() : source;
      if (given instanceof Promise) layer.loading = given.then(take).then(settle, settle);
      // A map stays live, so that its owner can add to it.
      else layer.texts = given instanceof Map ? (given as Map<string, string>) : flatten(given);
    } catch (error) {
      layer.loading = Promise.resolve(error).then(settle);
    }
  }

  return {
    locales,
    add(messages, namespace = '', givesWay = false) {
      const added = Object.entries(messages).map(([code, source]): Layer => {
        const locale = toLocaleTag(code);
        if (locale && (typeof source === 'function' || typeof source === 'object'))
          return { namespace, locale, source };
        throw new TypeError(
          `Messages go by locale, as in { en: { hello: 'Hello' } }, but "${code}" is no locale with a catalogue.`,
        );
      });
      layers = givesWay ? [...layers, ...added] : [...added, ...layers];
      onChange();
      return () => {
        layers = layers.filter((layer) => !added.includes(layer));
        onChange();
      };
    },
    load(locale, namespace, isRetry) {
      const needed = layersFor(locale, namespace);
      for (const layer of needed)
        if (!layer.texts && !layer.loading && (isRetry || !layer.hasFailed)) start(layer);
      const running = needed.flatMap(({ loading }) => loading ?? []);
      return running.length > 0 ? Promise.all(running) : undefined;
    },
    finder(locale, namespace) {
      const chain = layersFor(locale, namespace);
      return (key) =>
        chain.flatMap((layer) => {
          const text = layer.texts?.get(key);
          // Translation tools write an empty text for what is not translated yet.
          return text || (text === '' && layer.locale === defaultLocale)
            ? { locale: layer.locale, text }
            : [];
        });
    },
  };
}

/** The default export of a module. A catalogue may have a key named `default` too. */
function defaultOf(loaded: unknown): unknown {
  const isModule =
    isDictionary(loaded) &&
    isDictionary(loaded.default) &&
    (Symbol.toStringTag in loaded || Object.keys(loaded).length === 1);
  return isModule ? loaded.default : loaded;
}

function flatten(catalogue: unknown, prefix = '', texts = new Map<string, string>()): Map<string, string> {
  if (typeof catalogue !== 'object' || !catalogue)
    throw new TypeError(`A catalogue is an object, not ${String(catalogue)}.`);
  for (const [key, value] of Object.entries(catalogue)) {
    if (typeof value === 'string') texts.set(prefix + key, value);
    else if (typeof value === 'object' && value) flatten(value, `${prefix}${key}.`, texts);
  }
  return texts;
}
