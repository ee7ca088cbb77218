import type { ReactNode } from 'react';
import { readMoment, toIsoText, type Moment } from '../i18n/core/time.ts';
import { useTranslator } from '../i18n/react/context.ts';
import type { Translator } from '../i18n/shell/translator.ts';
import { toText } from '../lib/values.ts';

export type TimeStyle = 'relative' | 'datetime' | 'date' | 'time' | 'iso';

/** Unix seconds or ISO text, in the page's locale. Any other text shows as it came. */
export function Time({ value, style }: { value: unknown; style: TimeStyle }): ReactNode {
  const translator = useTranslator();
  const moment = readMoment(value);
  if (!moment) return <bdi>{toText(value)}</bdi>;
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

export function timeText(moment: Moment, style: TimeStyle, { format }: Translator): string {
  const iso = toIsoText(moment);
  if (style === 'iso') return iso;
  if (style === 'relative') return format.relativeTime(iso);
  const hasClock = moment.kind !== 'day';
  return format.date(iso, {
    dateStyle: style === 'time' && hasClock ? undefined : 'medium',
    timeStyle: style !== 'date' && hasClock ? 'short' : undefined,
  });
}
