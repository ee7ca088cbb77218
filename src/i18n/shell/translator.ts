import type { Label } from '../../contract/label.ts';
import { own } from '../../lib/values.ts';
import { cached } from '../core/cached.ts';
import type { Rich } from '../core/compile.ts';
import { internalsOf, type I18n } from '../core/create-i18n.ts';
import { createFormat, knownZone, type Format } from '../core/format.ts';
import { fillHostString } from '../core/host-syntax.ts';
import type { Values } from '../core/message.ts';
import type { HostTexts, Scope, ScopeOptions } from '../core/scope.ts';
import type { Moment } from '../core/time.ts';
import type { MessageKey } from '../messages/index.ts';
import { createPatternWriter, knownPattern, type PatternWriter } from './date-pattern.ts';
import type { AsyncStringResolver, HostStrings } from './host-strings.ts';
import { UI } from './own-text.ts';

/** Backends override Lodger's own text with `theme.strings` keys that begin with this. */
const UI_PREFIX = 'middag.ui.';

/** Its dates are Gregorian unless they ask for another `calendar`, as those of fields and hosts are. */
export interface PageFormat extends Format {
  /** What a calendar and a clock show at a moment, in the page's zone: `YYYY-MM-DDTHH:mm:ss`. */
  wallClock: (moment: Moment) => string;
  byPattern: PatternWriter;
}

/** What the host says of its site, where it says anything. */
export interface Site {
  /** An IANA name or an offset. */
  timeZone?: string;
  /** ISO 4217 and ISO 3166 codes, for a field that names none. */
  currency?: string;
  country?: string;
  /** In the letters of PHP's `date()`. */
  dateFormat?: string;
  timeFormat?: string;
}

/** What Lodger's own components translate and format with. */
export interface Translator {
  i18n: I18n;
  /** A BCP 47 tag. */
  locale: string;
  format: PageFormat;
  site: Site;
  /** Text from a contract. A missing string shows its key until the resolver has answered. */
  label: (label: Label | undefined) => string;
  /** As `label`, for text that is shown once and cannot be redrawn. */
  labelAsync: (label: Label) => Promise<string>;
  /** Lodger's own text. */
  ui: (key: MessageKey, values?: Values) => string;
  /** Asks the resolver for a string that the page does not have. Never rejects: a failure gives the key. */
  tAsync: (key: string, component?: string) => Promise<string>;
  /** A scope that knows the page's strings, and those fetched so far. */
  scope: (options: ScopeOptions, rich: Rich) => Scope;
}

export interface TranslatorSource {
  i18n: I18n;
  locale: string;
  timeZone?: string;
  site?: Omit<Site, 'timeZone'>;
  /** The reader's own, which wins over the site's. */
  dateFormat?: string;
  host: HostTexts;
  hostStrings: HostStrings;
  resolver?: AsyncStringResolver;
}

/** `theme.strings`, as the default namespace and as overrides of Lodger's own text. */
export function stringsOf(strings: Readonly<Record<string, string>>): HostTexts['string'] {
  return (key, namespace) =>
    namespace === UI ? own(strings, UI_PREFIX + key) : namespace ? undefined : own(strings, key);
}

export function createTranslator({
  i18n,
  locale,
  timeZone,
  site = {},
  dateFormat,
  host,
  hostStrings,
  resolver,
}: TranslatorSource): Translator {
  const { scope, options } = internalsOf(i18n);
  const zone = knownZone(timeZone ?? options.timeZone);
  const format = forPage(createFormat(locale, { ...options, timeZone: zone }), locale, zone);
  const scopeOf = cached((namespace: string) => scope({ locale, namespace, host, format }));
  const [main, ui] = [scopeOf(''), scopeOf(UI)];
  const holderOf = (key: string, domain = ''): Scope | undefined =>
    [scopeOf(domain), main].find(({ exists }) => exists(key));

  async function fetchText(key: string, component?: string, values?: Values): Promise<string> {
    const needed = [scopeOf(component ?? ''), main].filter(({ ready }) => !ready);
    if (needed.length > 0) await Promise.all(needed.map(({ load }) => load()));
    const known = holderOf(key, component)?.t({ key }, values);
    return (
      known ??
      fillHostString(
        (resolver && (await hostStrings.fetch({ locale, key, component }, resolver))) ?? key,
        values,
      )
    );
  }

  // Once for each, so that a failure is not retried at every render. Later, because a resolver may set state.
  const request = cached(([key, domain]: [string, string?]) =>
    Promise.resolve().then(() => fetchText(key, domain)),
  );

  function label(given: Label = ''): string {
    if (typeof given === 'string') return given;
    const { key, domain, params, source } = given;
    if (source !== undefined) return main.t(given);
    const known = holderOf(key, domain)?.t({ key }, params);
    if (known !== undefined) return known;
    const fetched = hostStrings.get({ locale, key, component: domain });
    if (fetched === undefined) void request([key, domain]);
    return fillHostString(fetched ?? key, params);
  }

  const withFetched: HostTexts = {
    ...host,
    string: (key, namespace) =>
      host.string(key, namespace) ?? (namespace ? undefined : hostStrings.getByKey(locale, key)),
  };

  return {
    i18n,
    locale,
    format,
    site: {
      timeZone: zone,
      // `Intl` throws for a malformed code.
      currency: site.currency?.toUpperCase().match(/^[A-Z]{3}$/)?.[0],
      country: site.country?.toUpperCase().match(/^[A-Z]{2}$/)?.[0],
      dateFormat: knownPattern('date', dateFormat) ?? knownPattern('date', site.dateFormat),
      timeFormat: knownPattern('time', site.timeFormat),
    },
    label,
    ui: (key, values) => ui.t({ key }, values),
    tAsync: (key, component) => fetchText(key, component),
    labelAsync: async (given) =>
      typeof given === 'string' || given.source !== undefined
        ? label(given)
        : fetchText(given.key, given.domain, given.params),
    scope: (given, rich) => scope({ ...given, locale, host: withFetched, format, rich }),
  };
}

function forPage(format: Format, locale: string, timeZone: string | undefined): PageFormat {
  let clock: Intl.DateTimeFormat | undefined;
  return {
    ...format,
    date: (value, options = { dateStyle: 'medium' }) =>
      format.date(value, { calendar: 'gregory', ...options }),
    byPattern: createPatternWriter(locale),
    wallClock({ date, kind }) {
      if (kind !== 'instant') return date.toISOString().slice(0, 19);
      // Swedish writes dates in the ISO order.
      clock ??= new Intl.DateTimeFormat('sv', { dateStyle: 'short', timeStyle: 'medium', timeZone });
      return clock.format(date).replace(' ', 'T');
    },
  };
}
