import { ChevronDown } from 'lucide';
import type { ReactNode } from 'react';
import { useTranslator } from '../../../i18n/react/context.ts';
import { BOX } from '../../../ui/control-look.ts';
import { Dropdown, DROPDOWN_ROW } from '../../../ui/dropdown.tsx';
import { Glyph } from '../../../ui/icons/glyph.tsx';
import { listedValues } from '../view.ts';
import { PICKER, type FilterProps } from './filter-props.ts';

export function MultiselectFilter({ name, placeholder, options, value, onChange }: FilterProps): ReactNode {
  const { ui, format } = useTranslator();
  const chosen = listedValues(value, options);
  const toggle = (item: string): void =>
    onChange(
      (chosen.includes(item) ? chosen.filter((other) => other !== item) : [...chosen, item]).join(','),
    );
  const text = value
    ? ui('table.filter_value', { name, value: format.number(chosen.length) })
    : placeholder || ui('table.filter_all', { name });

  return (
    <Dropdown
      name={name}
      className="grow @xl:grow-0"
      summaryClassName={`${PICKER} flex items-center justify-between gap-1.5 pe-1.5 has-data-applied:border-accent-strong has-data-applied:text-accent-strong`}
      summary={
        <>
          <span data-applied={value || undefined} className="truncate">
            {text}
          </span>
          <Glyph shapes={ChevronDown} className="size-4 text-muted-foreground" />
        </>
      }
    >
      {options.map((option, index) => (
        <label key={index} className={DROPDOWN_ROW}>
          <input
            type="checkbox"
            className={BOX}
            checked={chosen.includes(option.value)}
            onChange={() => toggle(option.value)}
          />
          <bdi className="min-w-0">{option.label}</bdi>
        </label>
      ))}
    </Dropdown>
  );
}
