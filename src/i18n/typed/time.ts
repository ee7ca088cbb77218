import { withLatinDigits } from './digits.ts';

/** `HH:mm`, or why there is none. */
export type TimeReading = { time: string } | { fault: 'invalid' | 'ambiguous' };

const clockOf = (locale: string, hour12?: boolean): Intl.DateTimeFormat =>
  new Intl.DateTimeFormat(locale, { hour: 'numeric', minute: '2-digit', timeZone: 'UTC', hour12 });
const lettersOf = (text: string): string => text.toLowerCase().replace(/[^\p{L}\p{M}]/gu, '');

/** Reads `14:30`, `14h30`, `1430` or `2:30 pm`, with the locale's own words for the halves of the day. */
export function parseTime(input: string, locale: string): TimeReading {
  const text = withLatinDigits(input).replace(/^(\d\d?)(\d\d)$/, '$1:$2');
  const [hours = '', minutes = '00', seconds = '00', ...more] = text.match(/\d+/g) ?? [];
  const letters = lettersOf(text);
  const [am = 0, pm = 0] = [3, 15].map((hour, index) => {
    const own = clockOf(locale, true)
      .formatToParts(hour * 3_600_000)
      .find(({ type }) => type === 'dayPeriod');
    const words = [index === 0 ? 'am' : 'pm', lettersOf(withLatinDigits(own?.value ?? ''))];
    const found = words.filter((word) => letters.includes(word)).map(({ length }) => length);
    return Math.max(letters === 'ap'[index] ? 1 : 0, ...found);
  });
  // The longer word counts, since one for the afternoon may hold one for the morning: Swiss German's "nam.".
  const half = pm > am ? 1 : am > 0 ? 0 : -1;

  const [hour, minute] = [Number(hours), Number(minutes)];
  const isSound =
    hours !== '' && minutes.length === 2 && minute < 60 && Number(seconds) === 0 && more.length === 0;
  if (!isSound || hour > (half < 0 ? 23 : 12)) return { fault: 'invalid' };
  // Two digits are a 24-hour clock anywhere.
  if (half < 0 && hours.length === 1 && hour > 0 && clockOf(locale).resolvedOptions().hour12)
    return { fault: 'ambiguous' };
  return { time: `${String(half < 0 ? hour : (hour % 12) + 12 * half).padStart(2, '0')}:${minutes}` };
}

/** Always as text that `parseTime` reads back. */
export function writeTime(time: string, locale: string): string {
  const text = clockOf(locale).format(new Date(`1970-01-01T${time}Z`));
  const reading = parseTime(text, locale);
  return 'time' in reading && reading.time === time ? text : time;
}

/** The locale with the site's clock, of 12 or 24 hours. `pattern` is in the letters of PHP's `date()`. */
export function withClockOf(pattern: string | undefined, locale: string): string {
  if (!pattern) return locale;
  const hourCycle = /[gh]/.test(pattern.replace(/\\./gs, '')) ? 'h12' : 'h23';
  return new Intl.Locale(locale, { hourCycle }).toString();
}
