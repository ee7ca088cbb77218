import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { createI18n } from '../../src/i18n/core/create-i18n.ts';
import { readMoment } from '../../src/i18n/core/time.ts';
import { createHostStrings } from '../../src/i18n/shell/host-strings.ts';
import { createTranslator, stringsOf } from '../../src/i18n/shell/translator.ts';
import { parseDate, writeDate } from '../../src/i18n/typed/date.ts';
import { parseTime, withClockOf } from '../../src/i18n/typed/time.ts';
import { clockText, timeText } from '../../src/ui/time.tsx';

const LOCALES = Intl.DateTimeFormat.supportedLocalesOf(
  createRequire(import.meta.url)('cldr-core/availableLocales.json').availableLocales.full,
);
const i18n = createI18n();

function pageIn(locale, site, more) {
  const host = { locale, string: stringsOf({}) };
  const translator = createTranslator({
    i18n,
    locale,
    site,
    host,
    hostStrings: createHostStrings(),
    ...more,
  });
  const write = (value, style = 'date') => timeText(readMoment(value), style, translator);
  return { translator, write, read: (text) => parseDate(text, locale, write) };
}

test.for([
  ['en', 'F j, Y', 'May 4, 2026'],
  ['en', 'l \\t\\h\\e jS \\o\\f M y', 'Monday the 4th of May 26'],
  ['de', 'D, jS n.Y', 'Mo, 4 5.2026'],
  ['ru', 'j F Y г.', '4 мая 2026 г.'],
  ['ru', 'F Y, j', 'май 2026, 4'],
  ['cs', 'j. F Y', '4. května 2026'],
  ['fi', 'j. F\\t\\a Y', '4. toukokuuta 2026'],
  ['ca', 'j \\d\\e F \\d\\e Y', '4 de maig de 2026'],
  ['ja', 'Y年Fj日', '2026年5月4日'],
  ['th', 'j F Y', '4 พฤษภาคม 2026'],
  ['fa', 'j F Y', '4 مه 2026'],
  ['en', 'DD/MM/YYYY', '04/05/2026'],
  ['en', 'yyyy-MM-dd', '2026-05-04'],
  ['en', 'dddd, MMMM D, YYYY', 'Monday, May 4, 2026'],
  ['en', 'd MMM y', '4 May 2026'],
  ...['', 'short', 'medium', 'relative', 'iso', 'F Y', 'Y-m-d H:i', '%d %B %Y', 'Do MMM YYYY', 'U'].map(
    (unknown) => ['de', unknown, '04.05.2026'],
  ),
])('in %s, the pattern "%s" writes %s', ([locale, dateFormat, text]) => {
  expect(pageIn(locale, { dateFormat }).write('2026-05-04')).toBe(text);
});

test('English days have their endings', () => {
  const { write } = pageIn('en-GB', { dateFormat: 'jS F Y' });
  const days = ['01', '02', '03', '11', '12', '13', '21', '22', '23', '30'];
  expect(days.map((day) => write(`2026-05-${day}`).split(' ')[0]).join(' ')).toBe(
    '1st 2nd 3rd 11th 12th 13th 21st 22nd 23rd 30th',
  );
});

test('an instant is written in the page’s zone, and each part falls back by itself', () => {
  const write = (site, style) =>
    pageIn('de', site, { timeZone: 'Asia/Tokyo' }).write('2026-05-04T15:05:09Z', style);
  const site = { dateFormat: 'Y/m/d', timeFormat: 'h:i:s a' };
  expect(['datetime', 'date', 'time', 'iso'].map((style) => write(site, style))).toEqual([
    '2026/05/05 12:05:09 am',
    '2026/05/05',
    '12:05:09 am',
    '2026-05-04T15:05:09Z',
  ]);
  expect(write({ ...site, timeFormat: 'g:i T' }, 'datetime')).toBe('2026/05/05 00:05');
  expect(write({ timeFormat: 'G\\hi' }, 'datetime')).toBe('05.05.2026 0h05');
});

test('only a time of day is rewritten by the site’s clock', () => {
  const { translator } = pageIn('en', { timeFormat: 'g:i A' });
  expect(
    ['14:30', '00:05:00', '00:45:12', '25:00', 'noon'].map((text) => clockText(text, translator)),
  ).toEqual(['2:30 PM', '12:05 AM', '00:45:12', '25:00', 'noon']);
});

test.for([
  ['en', 'd/m/Y', '4.5.2026', { day: '2026-05-04' }],
  ['de', 'm/d/y', '4.5.2026', { day: '2026-04-05' }],
  ['de', 'm/d/Y', '25.3.2026', { fault: 'invalid' }],
  ['de', 'm/d/Y', '2026-05-04', { day: '2026-05-04' }],
  ['de', 'F j, Y', '4.5.2026', { day: '2026-05-04' }],
  ['en', 'Y-m-d', '4/5/2026', { fault: 'ambiguous' }],
  ['en', 'd/m/Y', '4/5/26', { fault: 'year' }],
  ['en', 'd/m/y', '04/05/85', { day: '1985-05-04' }],
  ['en', 'jnY', '1112026', { fault: 'ambiguous' }],
  ['th', 'd/m/Y', '04/05/2569', { fault: 'invalid' }],
])('in %s, on a site that writes %s, %s is %j', ([locale, dateFormat, typed, reading]) => {
  expect(pageIn(locale, { dateFormat }).read(typed)).toEqual(reading);
});

test('a field writes the month’s name where its numbers would be in another order than the site’s', () => {
  const { write } = pageIn('cs', { dateFormat: 'm/d/Y' });
  expect(writeDate('2026-05-05', 'cs', write)).toBe('5. května 2026');
});

const daysFor = (place, count) =>
  Array.from({ length: count }, (_, index) =>
    new Date(Date.UTC(2019 + index, (place + index) % 12, 1 + ((place + index * 5) % 28)))
      .toISOString()
      .slice(0, 10),
  );

test('in every locale, a cell’s text and ISO text are read as the same day', { timeout: 120_000 }, () => {
  expect(LOCALES.length).toBeGreaterThan(500);
  const wrong = LOCALES.flatMap((locale, place) => {
    const { write, read } = pageIn(locale);
    // Regions mostly share their language's names for the months.
    return daysFor(place, locale.includes('-') ? 2 : 12).flatMap((day) =>
      [write(day), day].filter((text) => read(text).day !== day).map((text) => `${locale}: ${text}`),
    );
  });
  expect(wrong).toEqual([]);
});

test('in every language, so is the text of a site’s format, and of the field', { timeout: 120_000 }, () => {
  const patterns = ['F j, Y', 'l, j M Y', 'd/m/y', 'm/d/Y', 'y.n.j', 'Ymd', 'dmy', 'j \\d\\e F \\d\\e Y'];
  const wrong = LOCALES.filter((locale) => !locale.includes('-')).flatMap((locale, place) =>
    daysFor(place, patterns.length).flatMap((day, index) => {
      const { write, read } = pageIn(locale, { dateFormat: patterns[index] });
      return [write(day), writeDate(day, locale, write)]
        .filter((text) => read(text).day !== day)
        .map((text) => `${locale}: ${text}`);
    }),
  );
  expect(wrong).toEqual([]);
});

test('in every locale, a time in the site’s format is read as the same time', { timeout: 120_000 }, () => {
  const wrong = LOCALES.flatMap((locale) =>
    ['g:i a', 'G:i'].flatMap((timeFormat) => {
      const { translator } = pageIn(locale, { timeFormat });
      return ['09:30', '21:30']
        .filter(
          (time) => parseTime(clockText(time, translator), withClockOf(timeFormat, locale)).time !== time,
        )
        .map((time) => `${locale}: ${clockText(time, translator)}`);
    }),
  );
  expect(wrong).toEqual([]);
});

test('lodger/i18n by itself keeps the locale’s calendar, and a page may ask for it', () => {
  expect(createI18n({ locale: 'th' }).format.date('2026-05-04')).toContain('2569');
  const { format } = pageIn('th').translator;
  expect(format.date('2026-05-04')).toContain('2026');
  expect(format.date('2026-05-04', { calendar: 'buddhist' })).toContain('2569');
});

test('a malformed currency or country is none', () => {
  expect(pageIn('en', { currency: 'eur', country: 'de' }).translator.site).toMatchObject({
    currency: 'EUR',
    country: 'DE',
  });
  const { currency, country } = pageIn('en', { currency: '€', country: '0' }).translator.site;
  expect([currency, country]).toEqual([undefined, undefined]);
});
