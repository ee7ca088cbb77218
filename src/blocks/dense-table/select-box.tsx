import type { ReactNode } from 'react';
import { BOX } from '../../ui/control-look.ts';

interface SelectBoxProps {
  name: string;
  checked: boolean | 'mixed';
  /** Looks disabled, and can still be pressed, for `onChange` to say why. */
  isRefused?: boolean;
  /** `isRange` is true when Shift is held. */
  onChange: (isSelected: boolean, isRange: boolean) => void;
}

export function SelectBox({ name, checked, isRefused, onChange }: SelectBoxProps): ReactNode {
  return (
    <label className="-my-1 flex py-1 ps-3 pe-1 select-none">
      <input
        ref={(input) => {
          if (input) input.indeterminate = checked === 'mixed';
        }}
        type="checkbox"
        aria-label={name}
        aria-disabled={isRefused || undefined}
        className={`${BOX} aria-disabled:opacity-50`}
        checked={checked === true}
        // React reports a checkbox's change from its click, which knows the keys.
        onChange={({ nativeEvent }) => onChange(checked !== true, (nativeEvent as MouseEvent).shiftKey)}
      />
    </label>
  );
}
