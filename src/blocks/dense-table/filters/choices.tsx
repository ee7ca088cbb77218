import type { ReactNode } from 'react';
import { useTranslator } from '../../../i18n/react/context.ts';
import { Select } from '../../../ui/select.tsx';
import { APPLIED, type FilterProps } from './filter-props.ts';

export function SelectFilter({ name, placeholder, options, value, onChange }: FilterProps): ReactNode {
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
      <option value="">{placeholder || ui('table.filter_all', { name })}</option>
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

export function BooleanFilter(props: FilterProps): ReactNode {
  const { ui } = useTranslator();
  const yesNo = [
    { value: '1', label: ui('common.yes') },
    { value: '0', label: ui('common.no') },
  ];
  return <SelectFilter {...props} options={props.options.length > 0 ? props.options : yesNo} />;
}
