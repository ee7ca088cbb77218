import type { ReactNode } from 'react';
import { readMoment, toIsoText } from '../i18n/core/time.ts';
import { useTranslator } from '../i18n/react/context.ts';
import { toText } from '../lib/values.ts';

export type TimeStyle = 'relative' | 'datetime' | 'date' | 'time' | 'iso';

/** Unix seconds or ISO text, in the page's locale. Any other text shows as it came. */
export function Time({ value, style }: { value: unknown; style: TimeStyle }): ReactNode {
  const { format } = useTranslator();
  const moment = readMoment(value);
  if (!moment) return <bdi>{toText(value)}</bdi>;

  const iso = toIsoText(moment);
  const hasClock = moment.kind !== 'day';
  const written = (parts: TimeStyle): string =>
    format.date(iso, {
      dateStyle: parts === 'time' && hasClock ? undefined : 'medium',
      timeStyle: parts !== 'date' && hasClock ? 'short' : undefined,
    });
  return (
    <time dir="auto" dateTime={iso} title={written('datetime')} className="whitespace-nowrap">
      {style === 'iso' ? iso : style === 'relative' ? format.relativeTime(iso) : written(style)}
    </time>
  );
}
