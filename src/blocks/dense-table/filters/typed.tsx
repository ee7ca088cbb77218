import { useId, useState, type ComponentType, type ReactNode } from 'react';
import { useTranslator } from '../../../i18n/react/context.ts';
import { toDecimal } from '../../../lib/decimal.ts';
import { toText } from '../../../lib/values.ts';
import { DateInput, NumberInput, type Entry, type InputProps } from '../../../ui/typed-inputs.tsx';
import { addLaterText } from '../later-text.ts';
import { APPLIED, type FilterProps } from './filter-props.ts';

addLaterText();

interface EndsProps extends FilterProps {
  Input: ComponentType<InputProps>;
  isRange?: boolean;
}

export const DateFilter = (props: FilterProps): ReactNode => <Ends {...props} Input={DateInput} />;
export const DateRangeFilter = (props: FilterProps): ReactNode => (
  <Ends {...props} Input={DateInput} isRange />
);
export const NumberRangeFilter = (props: FilterProps): ReactNode => (
  <Ends {...props} Input={NumberInput} isRange />
);

/** One value, or the two ends of a range. Each applies on Enter, on leaving it, or on being picked. */
function Ends({ name, placeholder, value, onChange, Input, isRange }: EndsProps): ReactNode {
  const { ui } = useTranslator();
  const problemId = useId();
  const [typed, setTyped] = useState<{ over: string; entries: (Entry | undefined)[] }>();
  const [fault, setFault] = useState<{ index: number; problem: string }>();
  const [from = '', to = ''] = value.split(',');
  const ends = isRange ? [from, to] : [value];
  const isEdited = typed?.over === value;
  const entries = isEdited ? typed.entries : ends.map(() => undefined);

  /** Both ends together, so that one never applies while the other cannot be read. */
  function apply(index: number, entry: Entry): void {
    const all = entries.with(index, entry);
    const changed = ends.map((end, at) => (all[at] ? toText(all[at][0]) : end));
    const [low = '', high = ''] = changed;
    const isReversed =
      low !== '' && high !== '' && (Input === DateInput ? low > high : Number(low) > Number(high));
    const unreadable = all.findIndex((each) => each?.[1]);
    const problem = all[unreadable]?.[1] ?? (isReversed ? ui('form.check.range.reversed') : undefined);
    setFault(problem ? { index: unreadable < 0 ? index : unreadable, problem } : undefined);
    if (problem) return;
    // Or it would show again once the filter is back at this value.
    setTyped(undefined);
    const text = changed.some(Boolean) ? changed.join(',') : '';
    if (text !== value) onChange(text);
  }

  const inputs = ends.map((end, index) => (
    <Input
      key={index}
      aria-label={isRange ? ui(index === 0 ? 'table.filter_from' : 'table.filter_to', { name }) : name}
      aria-invalid={isEdited && fault?.index === index}
      aria-describedby={problemId}
      placeholder={placeholder || (isRange ? ui(index === 0 ? 'form.range.from' : 'form.range.to') : '')}
      data-applied={end !== ''}
      boxClassName={Input === DateInput ? 'w-40 grow' : 'w-20 grow'}
      className={APPLIED}
      value={entries[index] ? entries[index][0] : (toDecimal(end) ?? end)}
      onChange={(...entry) => setTyped({ over: value, entries: entries.with(index, entry) })}
      // With nothing new, Enter asks again, as after a failure.
      onKeyDown={({ key }) => key === 'Enter' && !isEdited && value && onChange(value)}
      onDone={(...entry) => apply(index, entry)}
    />
  ));

  return (
    <div className="max-w-full grow @xl:grow-0">
      <div className="flex flex-wrap items-center gap-1.5">
        <span aria-hidden className="w-full text-muted-foreground @sm:w-auto @xl:ps-1">
          {name}
        </span>
        {inputs}
      </div>
      <p id={problemId} role="alert" className="max-w-xs text-xs text-destructive not-empty:mt-1">
        {isEdited && fault?.problem}
      </p>
    </div>
  );
}
