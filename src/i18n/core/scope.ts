import type { Catalogues, Found } from './catalogues.ts';
import type { Rich } from './compile.ts';
import { createEntry, hostEntry, show, type Entry } from './entry.ts';
import type { Events } from './events.ts';
import type { Format } from './format.ts';
import { directionOf } from './locale.ts';
import { fromTemplate, messageId, type Message, type Notes, type Values } from './message.ts';
import type { AnyTexts, KeyOf, PlainValue, TranslateAs } from './typed-keys.ts';

/** Lets another library supply the translations. It is asked first. */
export interface Adapter {
  /** Finished text, or undefined for a key that it does not have. */
  translate: (
    key: string,
    values: Values | undefined,
    where: { locale: string; namespace: string },
  ) => string | undefined;
  /** Runs before a switch to that locale. */
  load?: (locale: string) => unknown;
}

/** What the page's host has translated, into the page's language. */
export interface HostTexts {
  locale: string;
  /** By key, in the host's own syntax. */
  string: (key: string, namespace: string) => string | undefined;
  /** By source, as ICU. */
  message?: (key: string, source: string, namespace: string) => string | undefined;
}

export interface ScopeOptions {
  /** Whose messages these are. @default '' */
  namespace?: string;
  /** Goes before every key, with a dot. */
  prefix?: string;
  /** Stays in this locale. @default follows the instance */
  locale?: string;
}

export interface InnerScopeOptions extends ScopeOptions {
  host?: HostTexts;
  format?: Format;
  rich?: Rich;
}

export interface Scope<Texts = AnyTexts> {
  /** Translates a key, the first that exists of a list, a `msg()`, or a template. What is missing shows its key or source. */
  t: TranslateAs<Texts, PlainValue, string>;
  exists: (key: KeyOf<Texts> | (string & {})) => boolean;
  /** Translates each segment of a path that has a key `path.<segment>`. */
  path: (path: string) => string;
  /** Settles once this scope's catalogues have loaded or failed. One that failed before is tried again. */
  load: () => Promise<void>;
  /** A BCP 47 tag. */
  readonly locale: string;
  readonly dir: 'ltr' | 'rtl';
  /** False while its catalogues are loading. */
  readonly ready: boolean;
  readonly format: Format;
}

/** What the scopes of one instance share. */
export interface Shared {
  /** Changes whenever anything below does. */
  revision: number;
  locale: string;
  defaultLocale: string;
  catalogues: Catalogues;
  events: Events;
  /** Those in use, which a switch loads first. */
  namespaces: Set<string>;
  formatFor: (locale: string) => Format;
  adapter?: Adapter;
  host?: HostTexts;
}

/** Keys may be made from data. */
const MOST_CACHED = 20_000;

export function createScope(shared: Shared, options: InnerScopeOptions): Scope {
  const { namespace = '', rich } = options;
  const prefix = options.prefix ? `${options.prefix}.` : '';
  const { catalogues, events, defaultLocale, adapter } = shared;
  const others = new Map<string, Scope>();
  const byKey = new Map<string, Entry>();
  const byMessage = new Map<string, Entry>();
  let revision = -1;
  let find: (key: string) => Found[];
  let isLoading = false;

  const locale = (): string => options.locale ?? shared.locale;
  const format = (): Format => options.format ?? shared.formatFor(locale());

  function refresh(): void {
    if (revision === shared.revision) return;
    revision = shared.revision;
    shared.namespaces.add(namespace);
    isLoading = catalogues.load(locale(), namespace) !== undefined;
    find = catalogues.finder(locale(), namespace);
    byKey.clear();
    byMessage.clear();
  }

  /** A host's string as text, else the catalogues' messages. */
  function lookUp(key: string, source: string): string | Found[] {
    const host = options.host ?? shared.host;
    const isInHostsLanguage = host?.locale === locale();
    const string = host?.string(key, namespace);
    const found = find(key);
    if (string !== undefined && (isInHostsLanguage || found.length === 0)) return string;
    const text = isInHostsLanguage && host.message?.(key, found.find(isSource)?.text ?? source, namespace);
    return text ? [{ locale: locale(), text }, ...found] : found;
  }
  const isSource = (found: Found): boolean => found.locale === defaultLocale;

  function entryOf(written: string, given?: string): Entry {
    const key = given === undefined ? prefix + written : written;
    const found = lookUp(key, given ?? key);
    if (typeof found === 'string') return hostEntry(found);

    const isUntranslated = locale().split('-')[0] !== defaultLocale.split('-')[0] && found.every(isSource);
    const isMissing = isUntranslated || (found.length === 0 && given === undefined);
    if (isMissing && !isLoading) events.emit('missing', { locale: locale(), namespace, key });

    // A key with a space in it is a sentence, and so its own source.
    const source = found.find(isSource)?.text ?? given ?? (key.includes(' ') ? key : undefined);
    const last = found.some(isSource) ? [] : [{ locale: defaultLocale, text: given ?? key }];
    return createEntry([...found, ...last], source, { format: format(), rich }, (where, error) =>
      events.emit('broken', { locale: where, namespace, key, error }),
    );
  }

  function translate(key: string, values: Values | undefined, source?: string): unknown {
    refresh();
    const adapted = adapter?.translate(source === undefined ? prefix + key : key, values, {
      locale: locale(),
      namespace,
    });
    if (adapted !== undefined) return adapted;

    const cache = source === undefined ? byKey : byMessage;
    const id = source === undefined || source === key ? key : `${key}\n${source}`;
    let entry = cache.get(id);
    if (entry === undefined) {
      if (cache.size >= MOST_CACHED) cache.clear();
      cache.set(id, (entry = entryOf(key, source)));
    }
    return show(entry, values);
  }

  function exists(key: string): boolean {
    refresh();
    const found = lookUp(prefix + key, prefix + key);
    return (
      typeof found === 'string' ||
      found.length > 0 ||
      adapter?.translate(prefix + key, undefined, { locale: locale(), namespace }) !== undefined
    );
  }

  function ofMessage({ key, source, params, domain }: Message, values?: Values): unknown {
    const all = values && params ? { ...(params as object), ...(values as object) } : (values ?? params);
    if (!domain || domain === namespace) return translate(key, all, source);
    const other = others.get(domain) ?? createScope(shared, { ...options, namespace: domain, prefix: '' });
    others.set(domain, other);
    return other.t({ key, source, params: all });
  }

  function t(
    what: string | readonly string[] | Message,
    values?: Values,
    notes?: Notes,
    ...more: unknown[]
  ): unknown {
    if (typeof what === 'string')
      return notes ? translate(messageId(what, notes), values, what) : translate(what, values);
    if (!Array.isArray(what)) return what ? ofMessage(what as Message, values) : '';
    const texts = what as string[];
    if ('raw' in texts)
      return ofMessage(fromTemplate(texts, [values, notes, ...more].slice(0, texts.length - 1)));
    return translate(texts.find(exists) ?? texts.at(-1) ?? '', values);
  }

  return {
    t: t as Scope['t'],
    exists,
    path: (path) =>
      path.replace(/^[^?#]*/, (segments) =>
        segments.replace(/[^/]+/g, (segment) =>
          exists(`path.${segment}`)
            ? encodeURIComponent(translate(`path.${segment}`, undefined) as string)
            : segment,
        ),
      ),
    async load() {
      shared.namespaces.add(namespace);
      await catalogues.load(locale(), namespace, true);
    },
    get locale() {
      return locale();
    },
    get dir() {
      return directionOf(locale());
    },
    get ready() {
      refresh();
      return !isLoading;
    },
    get format() {
      return format();
    },
  };
}
