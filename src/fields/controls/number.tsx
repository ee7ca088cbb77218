import type { KeyboardEvent, ReactNode } from 'react';
import { toNumber } from '../../lib/values.ts';
import { NumberInput } from '../../ui/typed-inputs.tsx';
import type { FieldProps } from '../field-type.ts';
import type { Field } from '../reader.ts';

export const SHORT = '@md:max-w-56';

/** Takes off what binary fractions add, as in 0.1 + 0.2. */
export const tidy = (number: number): number => Number(number.toPrecision(15));

/** The number keypads of some phones have no minus. */
export function keypadOf({ component, props: { min = -1 } }: Field): 'numeric' | 'decimal' | undefined {
  if (min < 0) return undefined;
  return component === 'int' ? 'numeric' : 'decimal';
}

export function NumberField({ field, value, onChange, control }: FieldProps): ReactNode {
  const { min = -Infinity, max = Infinity, step = field.component === 'int' ? 1 : 0.1 } = field.props;
  function onKeyDown(event: KeyboardEvent): void {
    const direction = { ArrowUp: 1, ArrowDown: -1 }[event.key];
    if (!direction || typeof value === 'string') return;
    event.preventDefault();
    onChange(Math.min(Math.max(tidy((toNumber(value) ?? 0) + direction * step), min), max));
  }
  return (
    <NumberInput
      {...control}
      {...{ value, onChange, onKeyDown }}
      inputMode={keypadOf(field)}
      boxClassName={SHORT}
    />
  );
}
