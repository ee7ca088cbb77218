import type { PageFormat } from '../shell/translator.ts';

const DAY = 86_400_000;

/** What the page's clocks show at a time, as if that were in UTC. */
const clockAt = (time: number, format: PageFormat): number =>
  Date.parse(`${format.wallClock({ date: new Date(time), kind: 'instant' })}Z`);

export const offsetAt = (time: number, format: PageFormat): number =>
  clockAt(time, format) - Math.floor(time / 1000) * 1000;

/** The times at which the page's clocks may show this, by the offsets of the day before and the day after. */
function candidatesFor(clock: number, format: PageFormat): number[] {
  return [...new Set([-DAY, DAY].map((shift) => clock - offsetAt(clock + shift, format)))];
}

/** When the page's clocks show `YYYY-MM-DDTHH:mm`: never if they skip it, and twice if they go back over it. */
export function instantsAt(text: string, format: PageFormat): number[] {
  const clock = Date.parse(`${text}Z`);
  return candidatesFor(clock, format).filter((time) => clockAt(time, format) === clock);
}

/** The instant at which a day begins in the page's zone. Its midnight may be skipped. */
export function startOfDay(day: string, format: PageFormat): string {
  const midnight = Date.parse(day);
  const candidates = candidatesFor(midnight, format).filter((time) => clockAt(time, format) >= midnight);
  return new Date(Math.min(...candidates)).toISOString();
}

/** ISO text with the page's offset. One that is not in whole minutes, as before standard time, cannot be written. */
export function withOffset(time: number, format: PageFormat): string {
  const minutes = offsetAt(time, format) / 60_000;
  const offset = Number.isInteger(minutes) ? minutes : 0;
  const textAt = (at: number): string => new Date(at).toISOString();
  return `${textAt(time + offset * 60_000).slice(0, 19)}${offset < 0 ? '-' : '+'}${textAt(Math.abs(offset) * 60_000).slice(11, 16)}`;
}
