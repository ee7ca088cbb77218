import type { ReactNode } from 'react';
import { readMoment, toIsoText, type Moment } from '../i18n/core/time.ts';
import { useTranslator } from '../i18n/react/context.ts';
import type { Translator } from '../i18n/shell/translator.ts';
import { toText } from '../lib/values.ts';

export type TimeStyle = 'relative' | 'datetime' | 'date' | 'time' | 'iso';

/** Unix seconds or ISO text, as the page writes it. Any other text shows as it came. */
export function Time({ value, style }: { value: unknown; style: TimeStyle }): ReactNode {
  const translator = useTranslator();
  const moment = readMoment(value);
  if (!moment) return <bdi>{style === 'time' ? clockText(value, translator) : toText(value)}</bdi>;
  return (
    <time
      dir="auto"
      dateTime={toIsoText(moment)}
      title={timeText(moment, 'datetime', translator)}
      className="whitespace-nowrap"
    >
      {timeText(moment, style, translator)}
    </time>
  );
}

/** In the site's format where it has one, and else in the locale's. */
export function timeText(moment: Moment, style: TimeStyle, { format, site }: Translator): string {
  if (style === 'iso') return toIsoText(moment);
  if (style === 'relative') return format.relativeTime(toIsoText(moment));
  const hasClock = moment.kind !== 'day';
  const dateStyle = style === 'time' && hasClock ? undefined : 'medium';
  const timeStyle = style !== 'date' && hasClock ? 'short' : undefined;
  const timeZone = moment.kind === 'instant' ? site.timeZone : 'UTC';
  const datePattern = dateStyle && site.dateFormat;
  const timePattern = timeStyle && site.timeFormat;
  if (!datePattern && !timePattern) return format.date(moment.date, { dateStyle, timeStyle, timeZone });

  const [day = '', clock = ''] = format.wallClock(moment).split('T');
  const date = datePattern
    ? format.byPattern(datePattern, day)
    : dateStyle && format.date(moment.date, { dateStyle, timeZone });
  const time = timePattern
    ? format.byPattern(timePattern, clock)
    : timeStyle && format.date(moment.date, { timeStyle, timeZone });
  return [date, time].filter(Boolean).join(' ');
}

/** A time of day such as `14:30`, in the site's format. Without one it shows as it came, as any other value does. */
export function clockText(value: unknown, { format, site }: Translator): string {
  const text = toText(value);
  return site.timeFormat && /^([01]\d|2[0-3]):[0-5]\d(:00)?$/.test(text)
    ? format.byPattern(site.timeFormat, `${text}:00`)
    : text;
}
