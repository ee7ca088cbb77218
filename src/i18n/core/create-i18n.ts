import { createStore, type Store } from '../../lib/store.ts';
import { own } from '../../lib/values.ts';
import { cached } from './cached.ts';
import { createCatalogues, type Messages } from './catalogues.ts';
import { createEvents, type Events } from './events.ts';
import { createFormat, type FormatOptions } from './format.ts';
import { toLocaleTag } from './locale.ts';
import {
  createScope,
  type Adapter,
  type HostTexts,
  type InnerScopeOptions,
  type Scope,
  type ScopeOptions,
  type Shared,
} from './scope.ts';
import type { AnyTexts, Below } from './typed-keys.ts';

export interface I18nOptions extends FormatOptions {
  /** A BCP 47 tag, or a Moodle or WordPress code. @default defaultLocale */
  locale?: string;
  /** The language of the source, and the last resort. @default 'en' */
  defaultLocale?: string;
  messages?: Messages;
  /** Further messages, each set loaded at its first use. */
  namespaces?: Readonly<Record<string, Messages>>;
  /** A host's strings for `locale`, by key. They are no ICU, and win over `messages`. */
  hostStrings?: Readonly<Record<string, string>>;
  adapter?: Adapter;
}

export interface I18n<Texts = AnyTexts> extends Scope<Texts> {
  /** The default locale, and those that `messages` has. */
  readonly locales: string[];
  /** Loads the locale, then switches to it, unless another was asked for meanwhile. It never rejects. */
  setLocale: (locale: string) => Promise<void>;
  /** A view of another namespace, prefix or locale. */
  scope: <Other = Texts, const Options extends ScopeOptions = ScopeOptions>(
    options: Options,
  ) => Scope<Below<Other, Options['prefix']>>;
  /** Adds messages, which win over earlier ones. Returns a function that takes them out again. */
  add: (messages: Messages, namespace?: string) => () => void;
  on: Events['on'];
}

/** What Lodger's own provider needs of an instance. */
export interface Internals {
  shared: Shared;
  options: I18nOptions;
  scope: (options: InnerScopeOptions) => Scope;
  changes: Store<number>;
  setHost: (host: HostTexts) => void;
}

/** A registered symbol, so that an instance from another copy of Lodger serves too. */
const INTERNALS = Symbol.for('lodger.i18n');

export function internalsOf(i18n: object): Internals {
  const found = (i18n as { [INTERNALS]?: Internals })[INTERNALS];
  if (!found) throw new TypeError('Expected an instance from createI18n().');
  return found;
}

/** Pass the type of the source dictionary to have keys and variables checked: `createI18n<typeof en>(…)`. */
export function createI18n<Texts = AnyTexts>(options: I18nOptions = {}): I18n<Texts> {
  const { messages = {}, namespaces = {}, hostStrings, adapter } = options;
  const defaultLocale = toLocaleTag(options.defaultLocale) ?? 'en';
  const tagOf = (code?: string): string => toLocaleTag(code) ?? defaultLocale;
  const locale = tagOf(options.locale);
  const events = createEvents();
  const changes = createStore(0);
  const announce = (): void => changes.set(++shared.revision);
  const catalogues = createCatalogues(defaultLocale, events, announce);

  const shared: Shared = {
    revision: 0,
    locale,
    defaultLocale,
    catalogues,
    events,
    adapter,
    namespaces: new Set(['']),
    formatFor: cached((tag: string) => createFormat(tag, options)),
    host: hostStrings && {
      locale,
      string: (key, namespace) => (namespace ? undefined : own(hostStrings, key)),
    },
  };
  for (const [namespace, added] of Object.entries({ ...namespaces, '': messages }))
    catalogues.add(added, namespace);

  let latest: object;
  async function setLocale(code: string): Promise<void> {
    const next = tagOf(code);
    const mine = (latest = {});
    const loading = [...shared.namespaces].flatMap(
      (namespace) => catalogues.load(next, namespace, true) ?? [],
    );
    if (adapter?.load) {
      const adapted = (async () => adapter.load?.(next))();
      loading.push(
        adapted.catch((error: unknown) => events.emit('failed', { locale: next, namespace: '', error })),
      );
    }
    if (loading.length > 0) await Promise.all(loading);
    if (mine !== latest || next === shared.locale) return;
    shared.locale = next;
    announce();
    events.emit('locale', { locale: next });
  }

  const internals: Internals = {
    shared,
    options,
    scope: (given) => createScope(shared, given),
    changes,
    setHost(host) {
      shared.host = host;
      shared.revision++;
    },
  };
  const scope = (given: ScopeOptions): Scope =>
    createScope(shared, { ...given, locale: given.locale && tagOf(given.locale) });
  const instance = Object.assign(scope({}), {
    setLocale,
    scope,
    add: catalogues.add,
    on: events.on,
    [INTERNALS]: internals,
  });
  const locales = (): string[] => [...new Set([defaultLocale, ...catalogues.locales('')])];
  return Object.defineProperty(instance, 'locales', {
    enumerable: true,
    get: locales,
  }) as unknown as I18n<Texts>;
}
