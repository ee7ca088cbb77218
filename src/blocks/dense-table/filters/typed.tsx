import { useId, useState, type ComponentType, type ReactNode } from 'react';
import { useTranslator } from '../../../i18n/react/context.ts';
import { toNumber, toText } from '../../../lib/values.ts';
import { DateInput, NumberInput, type InputProps } from '../../../ui/typed-inputs.tsx';
import { APPLIED, type FilterProps } from './filter-props.ts';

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
  const [typed, setTyped] = useState<{ over: string; index: number; value: unknown; problem?: string }>();
  const [shownProblem, setShownProblem] = useState<string>();
  const [from = '', to = ''] = value.split(',');
  const ends = isRange ? [from, to] : [value];
  const entry = typed?.over === value ? typed : undefined;

  function apply(index: number, next: unknown, unreadable: string | undefined): void {
    const changed = ends.with(index, toText(next));
    const [low = '', high = ''] = changed;
    const isReversed =
      low !== '' && high !== '' && (Input === DateInput ? low > high : Number(low) > Number(high));
    const problem = unreadable ?? (isReversed ? ui('form.check.range.reversed') : undefined);
    setShownProblem(problem);
    const text = changed.some(Boolean) ? changed.join(',') : '';
    if (problem || text === value) return;
    // Or it would show again once the filter is back at this value.
    setTyped(undefined);
    onChange(text);
  }

  const inputs = ends.map((end, index) => (
    <Input
      key={index}
      aria-label={isRange ? ui(index === 0 ? 'table.filter_from' : 'table.filter_to', { name }) : name}
      aria-invalid={entry?.index === index && shownProblem !== undefined}
      aria-describedby={problemId}
      placeholder={placeholder || (isRange ? ui(index === 0 ? 'form.range.from' : 'form.range.to') : '')}
      data-applied={end !== ''}
      boxClassName={Input === DateInput ? 'w-34 grow' : 'w-20 grow'}
      className={APPLIED}
      value={entry?.index === index ? entry.value : (toNumber(end) ?? end)}
      onChange={(next, problem) => setTyped({ over: value, index, value: next, problem })}
      // With nothing new, Enter asks again, as after a failure.
      onKeyDown={({ key }) => key === 'Enter' && !entry && value && onChange(value)}
      onDone={(next, problem) => apply(index, next, problem)}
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
      <p id={problemId} role="alert" className="max-w-xs text-xs text-destructive">
        {entry && shownProblem}
      </p>
    </div>
  );
}
