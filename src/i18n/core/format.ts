import { own } from '../../lib/values.ts';
import { cached } from './cached.ts';
import { toLocaleTag } from './locale.ts';
import { distanceFromNow, readMoment, type Moment } from './time.ts';

/** A `Date`, milliseconds since 1970, or ISO text. Text without a zone shows as written, wherever it is read. */
export type DateValue = Date | number | string;

export type NumberOptions = Intl.NumberFormatOptions & { locale?: string };

/** A format of the app's own. `style` is the third part of `{value, name, style}`. */
type CustomFormat = (value: never, context: { locale: string; style?: string }) => string;

export interface FormatOptions {
  /** An IANA name or an offset. @default the reader's own */
  timeZone?: string;
  /** The ISO 4217 code of an amount that names none. @default 'USD' */
  currency?: string;
  formats?: Readonly<Record<string, CustomFormat>>;
}

export interface Format {
  number: (value: number, options?: NumberOptions) => string;
  currency: (value: number, options?: NumberOptions) => string;
  currencySymbol: (currency?: string) => string;
  /** What is no date shows as it came. @param options By default `{ dateStyle: 'medium' }`. */
  date: (value: DateValue, options?: Intl.DateTimeFormatOptions) => string;
  /** How far from now, in the largest unit that fits. */
  relativeTime: (value: DateValue) => string;
  list: (items: Iterable<string>, options?: Intl.ListFormatOptions) => string;
  /** One of the `formats`. Throws for a name that is not there. */
  custom: (name: string, value: unknown, style?: string) => string;
}

export function createFormat(
  locale: string,
  { timeZone, currency = 'USD', formats = {} }: FormatOptions = {},
): Format {
  const numbers = cached(
    ({ locale: other, ...options }: NumberOptions) =>
      new Intl.NumberFormat(toLocaleTag(other) ?? locale, { currency, ...options }),
  );
  const dates = cached((options: Intl.DateTimeFormatOptions) => new Intl.DateTimeFormat(locale, options));
  const distances = cached((numeric: 'auto' | 'always') => new Intl.RelativeTimeFormat(locale, { numeric }));
  const lists = cached((options: Intl.ListFormatOptions) => new Intl.ListFormat(locale, options));
  const zone = knownZone(timeZone);

  return {
    number: (value, options = {}) => numbers(options).format(value),
    currency: (value, options) => numbers({ style: 'currency', ...options }).format(value),
    currencySymbol: (code = currency) =>
      numbers({ style: 'currency', currency: code })
        .formatToParts(0)
        .find(({ type }) => type === 'currency')?.value ?? code,
    date(value, options = { dateStyle: 'medium' }) {
      const moment = momentOf(value);
      if (!moment) return String(value ?? '');
      return dates(
        moment.kind === 'instant' ? { timeZone: zone, ...options } : { ...options, timeZone: 'UTC' },
      ).format(moment.date);
    },
    relativeTime(value) {
      const moment = momentOf(value);
      if (!moment) return String(value ?? '');
      const [amount, unit] = distanceFromNow(moment);
      // "Yesterday" and "last month" name calendar periods, so they suit only whole days and "now".
      const inWords = amount === 0 || (moment.kind === 'day' && unit === 'day');
      return distances(inWords ? 'auto' : 'always').format(amount, unit);
    },
    list: (items, options = {}) => lists(options).format(items),
    custom(name, value, style) {
      const format = own(formats, name);
      if (!format) throw new RangeError(`There is no format "${name}". Add it to \`formats\`.`);
      return format(value as never, { locale, style });
    },
  };
}

function momentOf(value: DateValue): Moment | undefined {
  return readMoment(typeof value === 'string' ? value : Number(value ?? NaN) / 1000);
}

export function knownZone(timeZone: string | undefined): string | undefined {
  try {
    return timeZone && new Intl.DateTimeFormat('en', { timeZone }).resolvedOptions().timeZone;
  } catch {
    return undefined;
  }
}
