import { readMoment } from '../i18n/core/time.ts';
import { toText } from '../lib/values.ts';
import type { ColumnType } from './column-types.ts';
import { ask } from './column-values.ts';
import { plainValue, valueText } from './plain-value.ts';

/** A value for a spreadsheet. A `date` is `YYYY-MM-DD`, or has the time too, in the page's zone. */
export function exportedOf(value: unknown, column: ColumnType): string | number | { date: string } {
  const { context } = column;
  const given = ask('exported', value, column);
  if (typeof given === 'object') {
    const moment = readMoment(given.date);
    if (!moment) return toText(given.date);
    return { date: context.format.wallClock(moment).slice(0, moment.kind === 'day' ? 10 : 19) };
  }
  const plain = given ?? plainValue(value, context);
  return typeof plain === 'number' ? plain : valueText(plain, context);
}
