import { readMoment } from '../../i18n/core/time.ts';
import type { PageFormat } from '../../i18n/shell/translator.ts';
import { startOfDay } from '../../i18n/typed/zone.ts';
import { asDictionary, own, toNumber, toText, type Dictionary } from '../../lib/values.ts';

export const OPERATORS = ['is', 'before', 'after', 'between'] as const;

/** Each period's length in months, and the field that holds its place in the year, counted from 0. */
export const PERIODS = {
  day: undefined,
  month: { months: 1, field: 'month' },
  quarter: { months: 3, field: 'quarter' },
  'half-year': { months: 6, field: 'halfYear' },
  year: { months: 12, field: undefined },
} as const;

/** One end as it is entered: a day, or a year with a place in it. */
export interface End {
  day: string;
  year: unknown;
  place: number;
}

export interface Range {
  period: keyof typeof PERIODS;
  operator: (typeof OPERATORS)[number];
  ends: [End, End];
}

export function readRange(value: unknown, format: PageFormat, fixed: Range['operator'] | undefined): Range {
  const sent = asDictionary(value);
  const period = (Object.keys(PERIODS) as Range['period'][]).find((name) => name === sent.period) ?? 'day';
  const endOf = (date: unknown, bound: unknown): End => {
    const moment = readMoment(date);
    const { year, value: place } = asDictionary(bound);
    return {
      day: moment ? format.wallClock(moment).slice(0, 10) : '',
      year: toNumber(year) ?? null,
      place: toNumber(place) ?? 0,
    };
  };
  const single = { year: sent.year, value: own(sent, PERIODS[period]?.field ?? '') };
  return {
    period,
    operator: fixed ?? OPERATORS.find((name) => name === sent.operator) ?? 'is',
    ends: [endOf(sent.startDate, sent.rangeStart ?? single), endOf(sent.endDate, sent.rangeEnd)],
  };
}

/** `""` when nothing is entered, or why the entry is no range. */
export function writeRange(
  { period, operator, ends }: Range,
  format: PageFormat,
): Dictionary | '' | 'incomplete' | 'reversed' {
  const unit = PERIODS[period];
  const used = operator === 'between' ? ends : [ends[0]];
  if (used.every((end) => toText(unit ? end.year : end.day) === '')) return '';

  const [first, last] = [ends[0], used.at(-1) ?? ends[0]];
  const dayAt = ({ year, place }: End, after: number): string =>
    /^\d{4}$/.test(toText(year)) && unit
      ? new Date(Date.UTC(Number(year), (place + after) * unit.months, 1 - after)).toISOString().slice(0, 10)
      : '';
  const [from, to] = unit ? [dayAt(first, 0), dayAt(last, 1)] : [first.day, last.day];
  if ([from, to].some((day) => readMoment(day)?.kind !== 'day')) return 'incomplete';
  if (from > to) return 'reversed';

  const dates = {
    startDate: startOfDay(from, format),
    ...((unit ?? operator === 'between') && { endDate: startOfDay(to, format) }),
  };
  if (!unit) return { period, operator, ...dates };
  const bound = ({ year, place }: End): Dictionary => ({ year, value: place });
  const places =
    operator === 'between'
      ? { rangeStart: bound(first), rangeEnd: bound(last) }
      : { year: first.year, ...(unit.field && { [unit.field]: first.place }) };
  return { period, operator, ...dates, ...places };
}
