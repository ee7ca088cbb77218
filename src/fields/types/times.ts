import { isDictionary, toText } from '../../lib/values.ts';
import { DateField, DateTimeField, TimeField } from '../controls/dates.tsx';
import { heavy } from '../controls/heavy.tsx';
import type { BuiltInType } from '../field-type.ts';
import { SHOWN } from '../shown/index.ts';

const dateRange: BuiltInType = {
  Control: heavy(() => import('../controls/date-range.tsx')),
  layout: 'wide',
  text(value, context) {
    if (!isDictionary(value)) return toText(value);
    const { operator, startDate, endDate = startDate } = value;
    const dayOf = (date: unknown): string => SHOWN.date.text?.(date, context) ?? '';
    if (operator === 'before') return `${context.ui('form.range.before')} ${dayOf(startDate)}`;
    if (operator === 'after') return `${context.ui('form.range.after')} ${dayOf(endDate)}`;
    return [...new Set([startDate, endDate].map(dayOf))].filter(Boolean).join(' – ');
  },
  sortKey: (value, context) => SHOWN.date.sortKey?.(isDictionary(value) ? value.startDate : value, context),
};

export const TIMES = {
  date: { ...SHOWN.date, Control: DateField },
  datetime: { ...SHOWN.datetime, Control: DateTimeField },
  time: { ...SHOWN.time, Control: TimeField },
  date_range: dateRange,
} satisfies Record<string, BuiltInType>;
