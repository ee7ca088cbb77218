import { CONTROL } from '../../../ui/control-look.ts';

export interface FilterProps {
  name: string;
  placeholder: string;
  options: { value: string; label: string }[];
  /** As in the query; empty when the filter is not applied. */
  value: string;
  onChange: (value: string) => void;
}

export const APPLIED = 'data-[applied=true]:border-accent-strong data-[applied=true]:text-accent-strong';
export const PICKER = `${CONTROL} ${APPLIED}`;
