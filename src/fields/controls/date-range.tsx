import { useState, type ReactNode } from 'react';
import { useTranslator } from '../../i18n/react/context.ts';
import { toText } from '../../lib/values.ts';
import { Select } from '../../ui/select.tsx';
import { DateInput, NumberInput } from '../../ui/typed-inputs.tsx';
import type { FieldProps } from '../field-type.ts';
import { OPERATORS, PERIODS, readRange, writeRange, type End, type Range } from './date-range-value.ts';

export default function DateRangeField({ field, value, onChange, control }: FieldProps): ReactNode {
  const { ui, format } = useTranslator();
  const [entered, setEntered] = useState<{ value: unknown; range: Range }>();
  const range =
    entered && entered.value === value ? entered.range : readRange(value, format, field.props.operator);
  const { period, operator, ends } = range;
  const { disabled, readOnly, 'aria-invalid': isInvalid, 'aria-describedby': describedBy } = control;
  const isLocked = disabled || readOnly;
  const months = PERIODS[period]?.months;

  function change(changes: Partial<Range>, problem?: string): void {
    const next = { ...range, ...changes };
    const written = writeRange(next, format);
    const isFault = written === 'incomplete' || written === 'reversed';
    const sent = isFault ? { period: next.period, operator: next.operator } : written;
    setEntered({ value: sent, range: next });
    onChange(sent, problem ?? (isFault ? ui(`form.check.range.${written}`) : undefined));
  }
  const changeEnd = (index: number, changes: Partial<End>, problem?: string): void =>
    change(
      { ends: ends.map((end, at) => (at === index ? { ...end, ...changes } : end)) as Range['ends'] },
      problem,
    );

  const placeName = (place: number): string =>
    months === 1
      ? format.date(Date.UTC(2001, place), { month: 'long', calendar: 'gregory', timeZone: 'UTC' })
      : ui(months === 3 ? 'form.range.nth_quarter' : 'form.range.nth_half', {
          number: format.number(place + 1),
        });

  function drawEnd(end: End, index: number): ReactNode {
    const side = operator === 'between' ? ui(index === 0 ? 'form.range.from' : 'form.range.to') : '';
    const named = (name: string): string =>
      side ? ui('table.filter_value', { name: side, value: name }) : name;
    const input = {
      id: index === 0 ? control.id : undefined,
      disabled,
      readOnly,
      'aria-invalid': isInvalid,
      'aria-describedby': describedBy,
    };
    return (
      <div key={index} className="flex grow gap-2 @md:grow-0">
        {months && months < 12 && (
          <Select
            aria-label={named(ui(`form.range.${period}`))}
            disabled={isLocked}
            boxClassName="grow"
            value={end.place}
            onChange={({ target }) => changeEnd(index, { place: Number(target.value) })}
          >
            {Array.from({ length: 12 / months }, (_, place) => (
              <option key={place} value={place}>
                {placeName(place)}
              </option>
            ))}
          </Select>
        )}
        {months ? (
          <NumberInput
            {...input}
            aria-label={named(ui('form.range.year'))}
            placeholder={ui('form.range.year')}
            inputMode="numeric"
            boxClassName="w-20 grow"
            value={end.year}
            onChange={(year) => changeEnd(index, { year })}
          />
        ) : (
          <DateInput
            {...input}
            aria-label={side || ui('form.range.day')}
            placeholder={side}
            boxClassName="w-36 grow"
            value={end.day}
            onChange={(day, problem) => changeEnd(index, { day: toText(day) }, problem)}
          />
        )}
      </div>
    );
  }

  return (
    <div role="group" aria-labelledby={control['aria-labelledby']} className="flex flex-wrap gap-2">
      <Select
        aria-label={ui('form.range.period')}
        disabled={isLocked}
        value={period}
        onChange={({ target }) =>
          change({
            period: target.value as Range['period'],
            ends: ends.map((end) => ({ ...end, place: 0 })) as Range['ends'],
          })
        }
      >
        {(Object.keys(PERIODS) as Range['period'][]).map((name) => (
          <option key={name} value={name}>
            {ui(`form.range.${name}`)}
          </option>
        ))}
      </Select>
      <Select
        aria-label={ui('form.range.operator')}
        disabled={isLocked || field.props.operator !== undefined}
        value={operator}
        onChange={({ target }) => change({ operator: target.value as Range['operator'] })}
      >
        {OPERATORS.map((name) => (
          <option key={name} value={name}>
            {ui(`form.range.${name}`)}
          </option>
        ))}
      </Select>
      {ends.slice(0, operator === 'between' ? 2 : 1).map(drawEnd)}
    </div>
  );
}
