import type { ComponentType, ReactNode } from 'react';
import { useTranslator } from '../../../i18n/react/context.ts';
import { own } from '../../../lib/values.ts';
import { onDemand } from '../../../ui/on-demand.tsx';
import { afterPaint } from '../after-paint.tsx';
import type { Filter } from '../reader.ts';
import { BooleanFilter, SelectFilter } from './choices.tsx';
import { DelayedInput } from './delayed-input.tsx';
import { PICKER, type FilterProps } from './filter-props.ts';

// On demand, because they bring the readers of typed dates and numbers.
const typed = (name: 'DateFilter' | 'DateRangeFilter' | 'NumberRangeFilter'): ComponentType<FilterProps> =>
  onDemand<FilterProps>(async () => ({ default: (await import('./typed.tsx'))[name] }));

type Controls = Readonly<Record<string, ComponentType<FilterProps>>>;

const CHOSEN: Controls = {
  select: SelectFilter,
  multiselect: afterPaint('MultiselectFilter', true),
  boolean: BooleanFilter,
};

const TYPED: Controls = {
  text: TextFilter,
  date: typed('DateFilter'),
  date_range: typed('DateRangeFilter'),
  number_range: typed('NumberRangeFilter'),
};

function controlOf({ type, options }: Filter): ComponentType<FilterProps> {
  return own(CHOSEN, type) ?? own(TYPED, type) ?? (options.length > 0 ? SelectFilter : TextFilter);
}

export const isTyped = (filter: Filter): boolean => Object.values(TYPED).includes(controlOf(filter));

interface FiltersProps {
  filters: readonly Filter[];
  applied: Readonly<Record<string, string>>;
  onChange: (key: string, value: string) => void;
}

export function Filters({ filters, applied, onChange }: FiltersProps): ReactNode {
  const { label } = useTranslator();
  return filters.map((filter) => {
    const { key, options } = filter;
    const Control = controlOf(filter);
    return (
      <Control
        key={key}
        name={label(filter.label) || key}
        placeholder={label(filter.placeholder)}
        options={options.map((option) => ({
          value: option.value,
          label: label(option.label) || option.value,
        }))}
        value={own(applied, key) ?? ''}
        onChange={(value) => onChange(key, value)}
      />
    );
  });
}

function TextFilter({ name, placeholder, value, onChange }: FilterProps): ReactNode {
  return (
    <DelayedInput
      aria-label={name}
      placeholder={placeholder || name}
      data-applied={value !== ''}
      className={`${PICKER} w-36 grow @xl:grow-0`}
      value={value}
      onCommit={onChange}
    />
  );
}
