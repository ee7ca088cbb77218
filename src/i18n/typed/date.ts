import { readMoment } from '../core/time.ts';
import { withLatinDigits } from './digits.ts';

/** `YYYY-MM-DD`, or why there is none. */
export type DateReading = { day: string } | { fault: 'invalid' | 'ambiguous' | 'year' };

const GREGORIAN = { calendar: 'gregory', timeZone: 'UTC' } as const;
const monthsByLocale = new Map<string, Map<string, number>>();

/** Reads a date as people write it in the locale: in numbers, with a month's name, or in ISO order. */
export function parseDate(input: string, locale: string): DateReading {
  const text = withLatinDigits(input).replace(/^(\d{4}-\d\d-\d\d)[T ]00:00(?::00)?$/, '$1');
  const numbers = text.match(/\d+/g) ?? [];
  const named = wordsOf(text)
    .map((word) => monthsOf(locale).get(word))
    .find(Boolean);
  const yearAt = numbers.findIndex(({ length }) => length === 4);
  const size = named ? 2 : 3;
  if (yearAt < 0 && [size - 1, size].includes(numbers.length)) return { fault: 'year' };
  if (yearAt < 0 || numbers.length !== size || (!named && yearAt === 1)) return { fault: 'invalid' };

  const year = numbers[yearAt] ?? '';
  const [first = '', second = ''] = numbers.toSpliced(yearAt, 1);
  const order = named ? undefined : yearAt === 0 ? 'month' : firstPartIn(locale);
  const readings = named
    ? [dayOf(year, String(named), first)]
    : [order !== 'day' && dayOf(year, first, second), order !== 'month' && dayOf(year, second, first)];
  const [day, other] = new Set(readings.filter((reading) => typeof reading === 'string'));
  if (other) return { fault: 'ambiguous' };
  // Thai and Persian readers count their own years, which are no Gregorian ones.
  const isOtherEra =
    Math.abs(Number(year) - 2000) > 300 &&
    new Intl.DateTimeFormat(locale).resolvedOptions().calendar !== 'gregory';
  return day && !isOtherEra ? { day } : { fault: 'invalid' };
}

/** With the month's name where the locale has one, and always as text that `parseDate` reads back. */
export function writeDate(day: string, locale: string): string {
  const options = { ...GREGORIAN, year: 'numeric', month: 'short', day: 'numeric' } as const;
  const text = new Intl.DateTimeFormat(locale, options).format(new Date(day));
  const reading = parseDate(text, locale);
  return 'day' in reading && reading.day === day ? text : day;
}

function dayOf(year: string, month: string, day: string): string | undefined {
  const iso = `${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`;
  return readMoment(iso) && iso;
}

/** Undefined where the locale has no custom for a date that ends in its year. English alone is read both ways. */
function firstPartIn(locale: string): 'day' | 'month' | undefined {
  const parts = new Intl.DateTimeFormat(locale, GREGORIAN).formatToParts(0);
  const first = parts.find(({ type }) => ['day', 'month', 'year'].includes(type))?.type;
  return locale !== 'en' && (first === 'day' || first === 'month') ? first : undefined;
}

function wordsOf(text: string): string[] {
  return (
    text
      .normalize('NFD')
      .replace(/[\u0300-\u036f]/g, '')
      .toLowerCase()
      .match(/[\p{L}\p{M}]+/gu) ?? []
  );
}

/** Each word that names one month alone, in the locale or else in English. */
function monthsOf(locale: string): Map<string, number> {
  const known = monthsByLocale.get(locale);
  if (known) return known;
  const found = new Map<string, number>();
  // Some languages inflect a month's name after a day.
  for (const day of [undefined, 'numeric'] as const) {
    for (const month of ['long', 'short'] as const) {
      const format = new Intl.DateTimeFormat(locale, { ...GREGORIAN, month, day });
      for (let number = 1; number <= 12; number++) {
        for (const word of wordsOf(format.format(Date.UTC(2001, number - 1))))
          found.set(word, (found.get(word) ?? number) === number ? number : 0);
      }
    }
  }
  const months = new Map([...(locale === 'en' ? [['sept', 9] as const] : monthsOf('en')), ...found]);
  monthsByLocale.set(locale, months);
  return months;
}
