import type { Label } from '../../contract/label.ts';
import { own, toText, type Dictionary } from '../../lib/values.ts';
import { messages, type MessageKey } from '../messages/index.ts';
import type { Format } from './format.ts';
import type { AsyncStringResolver, HostStrings } from './host-strings.ts';

/** Backends override Lodger's own text with `theme.strings` keys that begin with this. */
const UI_PREFIX = 'middag.ui.';

export interface Translation {
  /** The page's language, as a BCP 47 tag. */
  locale: string;
  /** A string that came with the page or has been fetched, else the key. `values` fill `{name}`. */
  t: (key: string, values?: Dictionary) => string;
  /** As `t`, but asks the resolver for a missing string. Never rejects: a failure gives the key. */
  tAsync: (key: string, component?: string) => Promise<string>;
}

export interface Translator extends Translation {
  /** Text from a contract. A missing string shows its key until the resolver has answered. */
  label: (label: Label | undefined) => string;
  /** As `label`, for text that is shown once and cannot be redrawn. */
  labelAsync: (label: Label) => Promise<string>;
  /** Lodger's own text. */
  ui: (key: MessageKey, values?: Dictionary) => string;
  format: Format;
}

export interface TranslatorSource {
  locale: string;
  strings: Readonly<Record<string, string>>;
  hostStrings: HostStrings;
  resolver?: AsyncStringResolver;
}

/** The part that does not change when a fetched string arrives, so that effects can depend on it. */
export interface Lookup {
  locale: string;
  hostStrings: HostStrings;
  preloaded: (key: string, domain?: string) => string | undefined;
  tAsync: Translation['tAsync'];
  /** Starts a fetch for a label, once: a failure is not retried at every render. */
  request: (key: string, domain?: string) => void;
}

export function createLookup({ locale, strings, hostStrings, resolver }: TranslatorSource): Lookup {
  const requested = new Set<string>();

  function preloaded(key: string, domain?: string): string | undefined {
    const builtIn = key.startsWith(UI_PREFIX)
      ? own<string>(messages, key.slice(UI_PREFIX.length))
      : undefined;
    return own(strings, key) ?? builtIn ?? (domain === 'ui' ? preloaded(UI_PREFIX + key) : undefined);
  }

  async function tAsync(key: string, component?: string): Promise<string> {
    const known = preloaded(key, component);
    if (known !== undefined || !resolver) return known ?? key;
    return (await hostStrings.fetch({ locale, key, component }, resolver)) ?? key;
  }

  function request(key: string, domain?: string): void {
    const id = JSON.stringify([domain, key]);
    if (requested.has(id)) return;
    requested.add(id);
    // Labels are read while React renders, and a resolver may set state.
    queueMicrotask(() => void tAsync(key, domain));
  }

  return { locale, hostStrings, preloaded, tAsync, request };
}

export function createTranslator(lookup: Lookup, format: Format): Translator {
  const { locale, hostStrings, preloaded, tAsync, request } = lookup;
  const t: Translation['t'] = (key, values) =>
    fill(preloaded(key) ?? hostStrings.getByKey(locale, key) ?? key, values);

  return {
    locale,
    format,
    t,
    tAsync,
    ui: (key, values) => t(UI_PREFIX + key, values),
    label(label = '') {
      if (typeof label === 'string') return label;
      const { key, domain, params } = label;
      const known = preloaded(key, domain) ?? hostStrings.get({ locale, key, component: domain });
      if (known === undefined) request(key, domain);
      return fill(known ?? key, params);
    },
    async labelAsync(label) {
      return typeof label === 'string' ? label : fill(await tAsync(label.key, label.domain), label.params);
    },
  };
}

/**
 * Fills `{name}`, and Moodle's `{$a->name}` and `{$a}`, which takes `a` or the only value. A placeholder
 * without a value stays as written: a host's string may hold braces of its own.
 */
function fill(message: string, values: Dictionary | undefined): string {
  if (!values) return message;
  return message.replace(/\{(?:(?:\$a->)?(\w+)|\$a)\}/g, (placeholder, named: string | undefined) => {
    const [first = 'a', second] = Object.keys(values);
    const name = named ?? (second === undefined ? first : 'a');
    return Object.hasOwn(values, name) ? toText(values[name]) : placeholder;
  });
}
