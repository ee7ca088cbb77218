import { toNumber } from '../../lib/values.ts';

/**
 * `instant` is a point in time, shown in the reader's zone. `day` and `clock` came without a zone and
 * must show as written, so their `date` holds the written fields in UTC.
 */
export interface Moment {
  date: Date;
  kind: 'instant' | 'day' | 'clock';
}

const WITHOUT_ZONE = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?))?$/;
const WITH_ZONE = /^\d{4}-\d\d-\d\d[T ]\d\d:\d\d.*(?:Z|[+-]\d\d:?\d\d)$/;

/** Reads Unix seconds or ISO date text. Other text is not guessed at: `03/04` has two meanings. */
export function readMoment(value: unknown): Moment | undefined {
  const seconds = toNumber(value);
  if (seconds !== undefined) return valid(new Date(Math.round(seconds * 1000)), 'instant');
  if (typeof value !== 'string') return undefined;

  const [, day, clock] = WITHOUT_ZONE.exec(value) ?? [];
  if (!day) return WITH_ZONE.test(value) ? valid(new Date(value.replace(' ', 'T')), 'instant') : undefined;
  const moment = valid(new Date(`${day}T${clock ?? '00:00'}Z`), clock ? 'clock' : 'day');
  // 30 February would roll over into March.
  return moment?.date.toISOString().startsWith(day) ? moment : undefined;
}

export function toIsoText({ date, kind }: Moment): string {
  const iso = date.toISOString();
  return { instant: iso.replace('.000', ''), day: iso.slice(0, 10), clock: iso.slice(0, 19) }[kind];
}

const DAY = 86_400;
const UNITS: readonly (readonly [Intl.RelativeTimeFormatUnit, number])[] = [
  ['year', 365 * DAY],
  ['month', 30 * DAY],
  ['day', DAY],
  ['hour', 3600],
  ['minute', 60],
];

/** How far a moment is from now, in the largest unit that fits. */
export function distanceFromNow({ date, kind }: Moment): [number, Intl.RelativeTimeFormatUnit] {
  const now = new Date();
  const readerClock = now.getTime() - now.getTimezoneOffset() * 60_000;
  const from = {
    instant: now.getTime(),
    clock: readerClock,
    day: readerClock - (readerClock % (DAY * 1000)),
  }[kind];
  const seconds = (date.getTime() - from) / 1000;
  const [unit, size] = UNITS.find(([, length]) => Math.abs(seconds) >= length) ?? [];
  if (unit && size) return [Math.trunc(seconds / size), unit];
  return [0, kind === 'day' ? 'day' : 'second'];
}

function valid(date: Date, kind: Moment['kind']): Moment | undefined {
  return Number.isNaN(date.getTime()) ? undefined : { date, kind };
}
