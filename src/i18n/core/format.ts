import { toLocaleTag } from './locale.ts';
import { distanceFromNow, toIsoText, type Moment } from './time.ts';

export type TimeStyle = 'relative' | 'datetime' | 'date' | 'time' | 'iso';

/** Every number and date in a page goes through these. */
export interface Format {
  number: (value: number, options?: Intl.NumberFormatOptions & { locale?: string }) => string;
  time: (moment: Moment, style: TimeStyle) => string;
  /** What a calendar and a clock show at a moment, in the page's zone: `YYYY-MM-DDTHH:mm:ss`. */
  wallClock: (moment: Moment) => string;
}

export function createFormat(locale: string, timeZone?: string): Format {
  // Building an `Intl` object costs far more than using one.
  const numbers = cached(
    ({ locale: override, ...options }: Intl.NumberFormatOptions & { locale?: string }) =>
      new Intl.NumberFormat(toLocaleTag(override) ?? locale, options),
  );
  const dates = cached((options: Intl.DateTimeFormatOptions) => new Intl.DateTimeFormat(locale, options));
  const clocks = cached((options: Intl.DateTimeFormatOptions) => new Intl.DateTimeFormat('sv', options));
  // "Yesterday" and "last month" name calendar periods, so they suit only whole days and "now".
  const distances = cached((numeric: 'auto' | 'always') => new Intl.RelativeTimeFormat(locale, { numeric }));
  const zone = knownZone(timeZone);

  return {
    number: (value, options = {}) => numbers(options).format(value),
    wallClock({ date, kind }) {
      if (kind !== 'instant') return date.toISOString().slice(0, 19);
      // Swedish writes dates in the ISO order.
      return clocks({ dateStyle: 'short', timeStyle: 'medium', timeZone: zone })
        .format(date)
        .replace(' ', 'T');
    },
    time(moment, style) {
      if (style === 'iso') return toIsoText(moment);
      if (style === 'relative') {
        const [amount, unit] = distanceFromNow(moment);
        const inWords = amount === 0 || (moment.kind === 'day' && unit === 'day');
        return distances(inWords ? 'auto' : 'always').format(amount, unit);
      }
      const hasClock = moment.kind !== 'day';
      return dates({
        dateStyle: style === 'time' && hasClock ? undefined : 'medium',
        timeStyle: style !== 'date' && hasClock ? 'short' : undefined,
        timeZone: moment.kind === 'instant' ? zone : 'UTC',
      }).format(moment.date);
    },
  };
}

function cached<Options, Value>(create: (options: Options) => Value): (options: Options) => Value {
  const values = new Map<string, Value>();
  return (options) => {
    const key = JSON.stringify(options);
    const value = values.get(key) ?? create(options);
    values.set(key, value);
    return value;
  };
}

function knownZone(timeZone: string | undefined): string | undefined {
  try {
    return timeZone && new Intl.DateTimeFormat('en', { timeZone }).resolvedOptions().timeZone;
  } catch {
    return undefined;
  }
}
