import { readMoment } from '../core/time.ts';
import { withLatinDigits } from './digits.ts';

/** `YYYY-MM-DD`, or why there is none. */
export type DateReading = { day: string } | { fault: 'invalid' | 'ambiguous' | 'year' };

const GREGORIAN = { calendar: 'gregory', timeZone: 'UTC' } as const;
const monthsByLocale = new Map<string, Map<string, number>>();

/** A day, `YYYY-MM-DD`, as the page's cells show it. */
export type DayWriter = (day: string) => string;

/** Its day, month and year cannot be taken for each other, and it is a date with the first two swapped too. */
const SAMPLE_DAY = '2033-11-12';

/** Reads a date as the page shows it, or as people write it in the locale: in numbers, with a month's name, or in ISO order. */
export function parseDate(input: string, locale: string, show?: DayWriter): DateReading {
  const text = withLatinDigits(input).replace(/^(\d{4}-\d\d-\d\d)[T ]00:00(?::00)?$/, '$1');
  const shown = show ? daysShownAs(text, show) : [];
  const reading = shown.length > 0 ? oneOf(shown) : readByRules(text, locale, show);
  // Thai and Persian readers count their own years, which are no Gregorian ones.
  const isOtherEra =
    'day' in reading &&
    Math.abs(parseInt(reading.day) - 2000) > 300 &&
    new Intl.DateTimeFormat(locale).resolvedOptions().calendar !== 'gregory';
  return isOtherEra ? { fault: 'invalid' } : reading;
}

/** The days whose text on the page has the same words and numbers. */
function daysShownAs(text: string, show: DayWriter): string[] {
  const numbers = text.match(/\d+/g) ?? [];
  if (numbers.join('').length > 10) return [];
  const wanted = tokensOf(text);
  const days = Array.from({ length: 31 }, (_, index) => String(index + 1)).filter((day) =>
    text.includes(day),
  );
  const months = Array.from({ length: 12 }, (_, index) => String(index + 1));
  return yearsIn(numbers, show)
    .flatMap((year) => months.flatMap((month) => days.flatMap((day) => dayOf(year, month, day) ?? [])))
    .filter((day) => tokensOf(withLatinDigits(show(day))) === wanted);
}

/** A format may run its numbers together, or give a year two digits. That year is at most 20 ahead. */
function yearsIn(numbers: readonly string[], show: DayWriter): string[] {
  const size = sampleDigits(show).includes('2033') ? 4 : 2;
  const latest = new Date().getFullYear() + 20;
  const years = numbers
    .filter(({ length }) => length >= size)
    .flatMap((number) => [number.slice(0, size), number.slice(-size)])
    .map((year) => (size === 4 ? year : String(latest - ((latest - Number(year)) % 100))));
  return [...new Set(years)];
}

function sampleDigits(show: DayWriter): string {
  return withLatinDigits(show(SAMPLE_DAY)).replace(/\D/g, '');
}

function tokensOf(text: string): string {
  return (text.toLowerCase().match(/[\p{L}\p{M}]+|\d+/gu) ?? [])
    .map((token) => token.replace(/^0(?=\d$)/, ''))
    .join(' ');
}

function oneOf(readings: readonly (string | false | undefined)[]): DateReading {
  const [day, other] = new Set(readings.filter((reading) => typeof reading === 'string'));
  return day && !other ? { day } : { fault: other ? 'ambiguous' : 'invalid' };
}

function readByRules(text: string, locale: string, show?: DayWriter): DateReading {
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
  const order = named ? undefined : yearAt === 0 ? 'month' : (firstPartShown(show) ?? firstPartIn(locale));
  const readings = named
    ? [dayOf(year, String(named), first)]
    : [order !== 'day' && dayOf(year, first, second), order !== 'month' && dayOf(year, second, first)];
  return oneOf(readings);
}

/** With the month's name where the locale has one, and always as text that `parseDate` reads back. */
export function writeDate(day: string, locale: string, show?: DayWriter): string {
  for (const month of ['short', 'long'] as const) {
    const format = new Intl.DateTimeFormat(locale, { ...GREGORIAN, year: 'numeric', month, day: 'numeric' });
    // A short month may be a number, in an order that is not the site's. On 5 May alone that would not show.
    const isReadBack = [day, SAMPLE_DAY].every((each) => {
      const reading = parseDate(format.format(new Date(each)), locale, show);
      return 'day' in reading && reading.day === each;
    });
    if (isReadBack) return format.format(new Date(day));
  }
  return day;
}

function dayOf(year: string, month: string, day: string): string | undefined {
  const iso = `${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`;
  return readMoment(iso) && iso;
}

/** Undefined unless the page shows a date in numbers that end in its year. */
function firstPartShown(show: DayWriter | undefined): 'day' | 'month' | undefined {
  const numbers = show ? sampleDigits(show) : '';
  return numbers.startsWith('1211') ? 'day' : numbers.startsWith('1112') ? 'month' : undefined;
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
