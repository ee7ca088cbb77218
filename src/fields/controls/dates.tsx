import type { ReactNode } from 'react';
import { readMoment } from '../../i18n/core/time.ts';
import { useTranslator } from '../../i18n/react/context.ts';
import type { PageFormat, Translator } from '../../i18n/shell/translator.ts';
import { instantsAt, offsetAt, withOffset } from '../../i18n/typed/zone.ts';
import { toNumber, toText } from '../../lib/values.ts';
import { DateInput, TimeInput, type Entry } from '../../ui/typed-inputs.tsx';
import type { FieldProps } from '../field-type.ts';
import { SHORT } from './number.tsx';

/** The day and the time that a value stands for. One in another spelling is converted for show, and sent as it came until edited. */
function partsOf(value: unknown, format: PageFormat): [day: string, time: string] {
  // Until both parts can be read, the value is the pair as typed.
  if (Array.isArray(value)) return [toText(value[0]), toText(value[1])];
  // PHP hosts store "never" as zero.
  const text = /^0(?:$|000-00-00)/.test(toText(value)) ? '' : toText(value);
  const moment = readMoment(text);
  const clock = moment && format.wallClock(moment);
  return clock ? [clock.slice(0, 10), moment.kind === 'day' ? '' : clock.slice(11, 16)] : [text, ''];
}

/** What is sent for `YYYY-MM-DDTHH:mm` on the page's clocks, given the value that it replaces. Undefined if they skip it. */
function writeClock(clock: string, initial: unknown, { format, site }: Translator): string | undefined {
  const before = toNumber(initial) === 0 ? undefined : readMoment(initial);
  // A backend that sends Unix times and names its zone reads a bare time in that zone.
  const needsZone = before?.kind === 'instant' && (toNumber(initial) === undefined || !site.timeZone);
  // A bare time on a page that names no zone is on the server's clocks, of which nothing is known.
  if (!needsZone && !site.timeZone) return clock;
  const instants = instantsAt(clock, format);
  const [first] = instants;
  if (first === undefined || !needsZone) return first === undefined ? undefined : clock;
  // In the hour that comes twice, it stays on the side where it was.
  const former = offsetAt(before.date.getTime(), format);
  return withOffset(instants.find((time) => offsetAt(time, format) === former) ?? first, format);
}

export function DateField({ value, onChange, control }: FieldProps): ReactNode {
  const [day] = partsOf(value, useTranslator().format);
  // As a pair, or the first digits would be taken for a Unix time.
  const change = (...[next, problem]: Entry): void => onChange(problem ? [next, ''] : next, problem);
  return <DateInput {...control} value={day} onChange={change} boxClassName={SHORT} />;
}

export function TimeField({ value, onChange, control }: FieldProps): ReactNode {
  return <TimeInput {...control} value={value} onChange={onChange} boxClassName="@md:max-w-32" />;
}

export function DateTimeField({ value, initial, onChange, control }: FieldProps): ReactNode {
  const translator = useTranslator();
  const { ui, format } = translator;
  const parts = partsOf(value, format);
  const { id: _id, name: _name, placeholder: _placeholder, 'aria-labelledby': _label, ...shared } = control;

  function change(index: number, ...[next, problem]: Entry): void {
    const [day = '', time = ''] = parts.with(index, toText(next));
    const joined = `${day}T${time}`;
    if (day + time === '') onChange('');
    else if (problem || readMoment(joined)?.kind !== 'clock')
      onChange([day, time], problem ?? ui('form.check.datetime'));
    else {
      const written = writeClock(joined, initial, translator);
      onChange(written ?? [day, time], written ? undefined : ui('form.check.datetime.skipped'));
    }
  }

  return (
    <div className="flex gap-2 @md:max-w-90">
      <DateInput
        {...control}
        value={parts[0]}
        onChange={(...entry) => change(0, ...entry)}
        boxClassName="min-w-0 flex-1"
      />
      <TimeInput
        {...shared}
        aria-label={ui('form.time')}
        aria-describedby={[control['aria-labelledby'], control['aria-describedby']].join(' ').trim()}
        placeholder={ui('form.time')}
        value={parts[1]}
        onChange={(...entry) => change(1, ...entry)}
        boxClassName="w-28 @md:w-32"
      />
    </div>
  );
}
