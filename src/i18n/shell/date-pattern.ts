import { cached } from '../core/cached.ts';

/** How the tokens of `DD/MM/YYYY` and its like are spelt in PHP, by their length. */
const TOKENS: Readonly<Record<string, string>> = { Y: 'YyYY', M: 'nmMF', D: 'jdDl', E: 'DDDl' };

/** The letters that a pattern may have, and those of which it must have one each. */
const RULES = {
  date: [/^[djDlSmnMFYy]*$/, /^[^dj]*[dj][^dj]*$/, /[mnMF]/, /y/i],
  time: [/^[aAgGhHis]*$/, /[gh]/i, /i/],
};

/** A pattern in the letters of PHP's `date()`, if it writes a whole date or a time of day, and nothing else. */
export function knownPattern(kind: keyof typeof RULES, given = ''): string | undefined {
  const pattern = /([dmy])\1/i.test(given)
    ? given.replace(
        /([a-z])\1*/gi,
        ({ length }, letter: string) => TOKENS[letter.toUpperCase()]?.[length - 1] ?? letter,
      )
    : given;
  const letters = pattern.replace(/\\.|[^a-z]/gis, '');
  return RULES[kind].every((rule) => rule.test(letters)) ? pattern : undefined;
}

/** Writes `YYYY-MM-DD` by a date's pattern from `knownPattern`, or `HH:mm:ss` by a time's. */
export type PatternWriter = (pattern: string, value: string) => string;

const HOUR = 3_600_000;

export function createPatternWriter(locale: string): PatternWriter {
  const formats = cached(
    (options: Intl.DateTimeFormatOptions) =>
      new Intl.DateTimeFormat(locale, { calendar: 'gregory', timeZone: 'UTC', ...options }),
  );
  /** Undefined where the language has a number in its place. */
  const wordFor = (part: string, options: Intl.DateTimeFormatOptions, time: number): string | undefined =>
    formats(options)
      .formatToParts(time)
      .find(({ type, value }) => type === part && !/\p{Nd}/u.test(value))?.value;

  function ofDate(
    letter: string,
    [Y = '', m = '', d = '']: string[],
    pattern: string,
  ): string | number | undefined {
    const [j, time] = [+d, Date.UTC(+Y, +m - 1, +d)];
    const width = 'Fl'.includes(letter) ? 'long' : 'short';
    if ('Dl'.includes(letter)) return formats({ weekday: width }).format(time);
    if ('FM'.includes(letter)) {
      // Beside a day, some languages inflect the month, unless the pattern adds an ending of its own.
      const isInflected = /[dj]S?[ .]*[FM](?!\\)|[FM] *[dj]/.test(pattern);
      return (
        (isInflected && wordFor('month', { month: width, day: 'numeric' }, time)) ||
        formats({ month: width }).format(time)
      );
    }
    const ending = ((j < 11 || j > 13) && ['th', 'st', 'nd', 'rd'][j % 10]) || 'th';
    return { Y, y: Y.slice(-2), m, n: +m, d, j, S: locale.startsWith('en') ? ending : '' }[letter];
  }

  const halves = cached(
    (isMorning: boolean) =>
      wordFor('dayPeriod', { hour: 'numeric', hour12: true }, (isMorning ? 9 : 15) * HOUR) ??
      (isMorning ? 'am' : 'pm'),
  );

  function ofTime(letter: string, [H = '', i, s]: string[]): string | number | undefined {
    const g = +H % 12 || 12;
    if (letter === 'a') return halves(+H < 12).toLowerCase();
    if (letter === 'A') return halves(+H < 12).toUpperCase();
    return { H, G: +H, h: `0${g}`.slice(-2), g, i, s }[letter];
  }

  // A search writes every row, and many rows share a day or a time.
  const write = cached(([pattern, value]: [string, string]) => {
    const numbers = value.match(/\d+/g) ?? [];
    const fill = value.includes(':') ? ofTime : ofDate;
    return pattern.replace(
      /\\(.)|[a-z]/gis,
      (letter, escaped?: string) => escaped ?? String(fill(letter, numbers, pattern)),
    );
  });
  return (pattern, value) => write([pattern, value]);
}
