import { Calendar } from 'lucide';
import { useMemo, useRef, useState, type ComponentProps, type ReactNode } from 'react';
import { readMoment } from '../i18n/core/time.ts';
import { form } from '../i18n/messages/form.ts';
import { useTranslator } from '../i18n/react/context.ts';
import { numberText } from '../i18n/shell/number-text.ts';
import { addOwnText } from '../i18n/shell/own-text.ts';
import type { Translator } from '../i18n/shell/translator.ts';
import { parseDate, writeDate, type DayWriter } from '../i18n/typed/date.ts';
import { parseNumber } from '../i18n/typed/number.ts';
import { parseTime, withClockOf, writeTime } from '../i18n/typed/time.ts';
import { cx } from '../lib/cx.ts';
import { isDecimal, type Decimal } from '../lib/decimal.ts';
import { toText } from '../lib/values.ts';
import { CONTROL, LEFT_TO_RIGHT } from './control-look.ts';
import { IconButton } from './icon-button.tsx';
import { TextInput } from './text-input.tsx';
import { timeText } from './time.tsx';

addOwnText(form);

/** Text that cannot be read stays the value, and `problem` says why. */
export type Entry = [value: unknown, problem?: string];

export interface InputProps extends Omit<ComponentProps<'input'>, 'value' | 'onChange'> {
  value: unknown;
  onChange: (...entry: Entry) => void;
  /** After Enter, leaving, or picking. */
  onDone?: (...entry: Entry) => void;
  /** For the box round the control, which is what a layout places. */
  boxClassName?: string;
}

interface TypedInputProps extends InputProps {
  parse: (text: string) => Entry;
  /** The value as text. */
  written: string;
  /** Controls that lie over the input. */
  children?: ReactNode;
}

/** Keeps text as it is typed. On leaving it is written afresh, so that the reader sees how it was read. */
export function TypedInput(props: TypedInputProps): ReactNode {
  const { value, onChange, onDone, parse, written, boxClassName, className, children, ...attributes } = props;
  const [typed, setTyped] = useState<{ text: string; entry: Entry }>();
  const current = typed && typed.entry[0] === value ? typed : undefined;
  return (
    <div className={cx('relative', boxClassName)}>
      <TextInput
        autoComplete="off"
        {...attributes}
        className={cx(CONTROL, 'w-full tabular-nums', className)}
        value={current?.text ?? written}
        onChange={(text) => {
          const entry = parse(text);
          setTyped({ text, entry });
          onChange(...entry);
        }}
        onKeyDown={(event) => {
          attributes.onKeyDown?.(event);
          if (event.key === 'Enter' && current) onDone?.(...current.entry);
        }}
        onBlur={() => {
          if (current) onDone?.(...current.entry);
          if (!current?.entry[1]) setTyped(undefined);
        }}
      />
      {children}
    </div>
  );
}

/** Not `type="number"`, which follows the browser's locale and not the page's. Empty is null. */
export function NumberInput({ className, ...props }: InputProps): ReactNode {
  const { ui, format } = useTranslator();
  const write = (number: Decimal): string => numberText(number, format, { useGrouping: false });
  function parse(text: string): Entry {
    const number = text.trim() === '' ? null : parseNumber(text, format);
    return number === undefined ? [text, ui('form.check.number', { example: write(12.5) })] : [number];
  }
  const written = isDecimal(props.value) ? write(props.value) : toText(props.value);
  return <TypedInput {...props} parse={parse} written={written} className={cx(LEFT_TO_RIGHT, className)} />;
}

function dayWriterOf(translator: Translator): DayWriter {
  return (day) => timeText({ date: new Date(day), kind: 'day' }, 'date', translator);
}

/** `YYYY-MM-DD`, typed in the page's locale, copied from a cell, or picked from the browser's own calendar. */
export function DateInput({ className, ...props }: InputProps): ReactNode {
  const { value, onChange, onDone, disabled, readOnly } = props;
  const translator = useTranslator();
  const { ui, locale } = translator;
  const picker = useRef<HTMLInputElement>(null);
  const show = dayWriterOf(translator);
  const [day, written] = useMemo(() => {
    const text = toText(value);
    return readMoment(value)?.kind === 'day'
      ? [text, writeDate(text, translator.locale, dayWriterOf(translator))]
      : ['', text];
  }, [value, translator]);

  function parse(text: string): Entry {
    const reading = text.trim() === '' ? { day: '' } : parseDate(text, locale, show);
    if ('day' in reading) return [reading.day];
    return [
      text,
      ui(`form.check.date.${reading.fault}`, {
        example: writeDate(`${new Date().getFullYear()}-03-25`, locale, show),
      }),
    ];
  }

  return (
    <TypedInput {...props} parse={parse} written={written} className={cx('pe-8', className)}>
      <IconButton
        name={ui('form.pick_date')}
        aria-describedby={props['aria-labelledby']}
        disabled={disabled || readOnly}
        shapes={Calendar}
        className="absolute end-0.5 top-0.5"
        onClick={() => picker.current?.showPicker()}
      />
      <input
        ref={picker}
        type="date"
        aria-hidden
        tabIndex={-1}
        className="pointer-events-none absolute start-0 bottom-0 size-0 opacity-0"
        value={day}
        onChange={({ target }) => {
          onChange(target.value);
          onDone?.(target.value);
        }}
      />
    </TypedInput>
  );
}

/** `HH:mm`, typed in the page's locale and by the site's clock. */
export function TimeInput(props: InputProps): ReactNode {
  const { ui, locale: pageLocale, site } = useTranslator();
  const locale = withClockOf(site.timeFormat, pageLocale);
  const time = /^(?:[01]\d|2[0-3]):[0-5]\d(?=$|:00$)/.exec(toText(props.value))?.[0];
  function parse(text: string): Entry {
    const reading = text.trim() === '' ? { time: '' } : parseTime(text, locale);
    return 'time' in reading
      ? [reading.time]
      : [text, ui(`form.check.time.${reading.fault}`, { example: writeTime('14:30', locale) })];
  }
  return (
    <TypedInput {...props} parse={parse} written={time ? writeTime(time, locale) : toText(props.value)} />
  );
}
