import { ChevronDown } from 'lucide';
import { useEffect, useRef, type ComponentType, type ReactNode } from 'react';
import { useTranslator } from '../../i18n/react/context.ts';
import { own } from '../../lib/values.ts';
import { CONTROL } from '../../ui/control-look.ts';
import { Glyph } from '../../ui/icons/glyph.tsx';
import { Select } from '../../ui/select.tsx';
import { DelayedInput } from './delayed-input.tsx';
import type { Filter } from './reader.ts';

interface FilterProps {
  name: string;
  options: { value: string; label: string }[];
  /** As in the query; empty when the filter is not applied. */
  value: string;
  onChange: (value: string) => void;
}

const CONTROLS: Readonly<Record<string, ComponentType<FilterProps>>> = {
  select: SelectFilter,
  multiselect: MultiselectFilter,
  date_range: DateRangeFilter,
};

const APPLIED = 'data-[applied=true]:border-accent-strong data-[applied=true]:text-accent-strong';
const PICKER = `${CONTROL} ${APPLIED}`;

interface FiltersProps {
  filters: readonly Filter[];
  applied: Readonly<Record<string, string>>;
  onChange: (key: string, value: string) => void;
}

export function Filters({ filters, applied, onChange }: FiltersProps): ReactNode {
  const { label } = useTranslator();
  return filters.map(({ key, type, options, ...filter }) => {
    const Control = own(CONTROLS, type) ?? (options.length > 0 ? SelectFilter : TextFilter);
    return (
      <Control
        key={key}
        name={label(filter.label) || key}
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

function SelectFilter({ name, options, value, onChange }: FilterProps): ReactNode {
  const { ui } = useTranslator();
  const isListed = value === '' || options.some((option) => option.value === value);
  const choices = isListed ? options : [...options, { value, label: value }];
  return (
    <Select
      aria-label={name}
      data-applied={value !== ''}
      boxClassName="max-w-full grow @xl:max-w-64 @xl:grow-0"
      className={`${APPLIED} field-sizing-content`}
      value={value}
      onChange={({ target }) => onChange(target.value)}
    >
      <option value="">{ui('table.filter_all', { name })}</option>
      {choices
        .filter((option) => option.value !== '')
        .map((option, index) => (
          <option key={index} value={option.value}>
            {option.value === value ? ui('table.filter_value', { name, value: option.label }) : option.label}
          </option>
        ))}
    </Select>
  );
}

function MultiselectFilter({ name, options, value, onChange }: FilterProps): ReactNode {
  const { ui, format } = useTranslator();
  const ref = useRef<HTMLDetailsElement>(null);
  const chosen = value.split(',').filter(Boolean);
  const toggle = (item: string): void =>
    onChange(
      (chosen.includes(item) ? chosen.filter((other) => other !== item) : [...chosen, item]).join(','),
    );

  useEffect(() => (ref.current ? closeOnLeaving(ref.current) : undefined), []);

  return (
    <details ref={ref} className="max-w-full grow @xl:relative @xl:grow-0">
      <summary
        data-applied={value !== ''}
        className={`${PICKER} flex items-center justify-between gap-1.5 pe-1.5`}
      >
        <span className="truncate">
          {value
            ? ui('table.filter_value', { name, value: format.number(chosen.length) })
            : ui('table.filter_all', { name })}
        </span>
        <Glyph shapes={ChevronDown} className="size-4 text-muted-foreground" />
      </summary>
      <div
        role="group"
        aria-label={name}
        className="absolute inset-x-3 z-20 mt-1 max-h-64 overflow-y-auto rounded-lg border bg-popover p-1 shadow-lg @xl:start-auto @xl:end-0 @xl:w-56"
      >
        {options.map((option, index) => (
          <label key={index} className="flex items-center gap-2 rounded-md px-2 py-1.5 hover:bg-muted">
            <input
              type="checkbox"
              className="size-4 shrink-0 accent-accent-strong"
              checked={chosen.includes(option.value)}
              onChange={() => toggle(option.value)}
            />
            <bdi className="min-w-0">{option.label}</bdi>
          </label>
        ))}
      </div>
    </details>
  );
}

/** Closes on Escape, and when a click or the focus lands elsewhere. */
function closeOnLeaving(details: HTMLDetailsElement): () => void {
  const listening = new AbortController();
  const { signal } = listening;
  const closeIfOutside = (event: Event): void => {
    if (!event.composedPath().includes(details)) details.open = false;
  };
  const closeOnEscape = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape' || !details.open) return;
    event.preventDefault();
    event.stopPropagation();
    details.open = false;
    details.querySelector('summary')?.focus();
  };
  document.addEventListener('pointerdown', closeIfOutside, { signal });
  // Focus that moves within a shadow root is not reported outside it, but the key that moved it is.
  document.addEventListener('keyup', closeIfOutside, { signal });
  details.addEventListener('keydown', closeOnEscape, { signal });
  return () => listening.abort();
}

function DateRangeFilter({ name, value, onChange }: FilterProps): ReactNode {
  const { ui } = useTranslator();
  const [from = '', to = ''] = value.split(',');
  const change = (...ends: string[]): void => onChange(ends.some(Boolean) ? ends.join(',') : '');
  const look = `${PICKER} min-w-0 flex-1`;
  return (
    <div className="flex max-w-full grow flex-wrap items-center gap-1.5 @xl:grow-0">
      <span aria-hidden className="w-full text-muted-foreground @sm:w-auto @xl:ps-1">
        {name}
      </span>
      <DelayedInput
        type="date"
        aria-label={ui('table.filter_from', { name })}
        data-applied={from !== ''}
        className={look}
        max={to}
        value={from}
        onCommit={(day) => change(day, to)}
      />
      <span aria-hidden>–</span>
      <DelayedInput
        type="date"
        aria-label={ui('table.filter_to', { name })}
        data-applied={to !== ''}
        className={look}
        min={from}
        value={to}
        onCommit={(day) => change(from, day)}
      />
    </div>
  );
}

function TextFilter({ name, value, onChange }: FilterProps): ReactNode {
  return (
    <DelayedInput
      aria-label={name}
      placeholder={name}
      data-applied={value !== ''}
      className={`${PICKER} w-36 grow @xl:grow-0`}
      value={value}
      onCommit={onChange}
    />
  );
}
