import type { ReactNode } from 'react';
import type { TimeStyle } from '../i18n/core/format.ts';
import { readMoment, toIsoText } from '../i18n/core/time.ts';
import { useTranslator } from '../i18n/react/context.ts';
import { toText } from '../lib/values.ts';

/** Unix seconds or ISO text, in the page's locale. Any other text shows as it came. */
export function Time({ value, style }: { value: unknown; style: TimeStyle }): ReactNode {
  const { format } = useTranslator();
  const moment = readMoment(value);
  if (!moment) return <bdi>{toText(value)}</bdi>;
  return (
    <time
      dir="auto"
      dateTime={toIsoText(moment)}
      title={format.time(moment, 'datetime')}
      className="whitespace-nowrap"
    >
      {format.time(moment, style)}
    </time>
  );
}
