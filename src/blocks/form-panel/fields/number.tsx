import { useState, type ReactNode } from 'react';
import { useTranslator } from '../../../i18n/react/context.ts';
import { toText } from '../../../lib/values.ts';
import { CONTROL } from '../../../ui/control-look.ts';
import type { FieldProps } from './field-type.ts';
import { parseNumber } from './parse-number.ts';
import { LEFT_TO_RIGHT } from './text.tsx';

/** A text input, because `type="number"` follows the browser's locale and not the page's. */
export function NumberField({ field, value, onChange, control }: FieldProps): ReactNode {
  const { format } = useTranslator();
  const [typed, setTyped] = useState<{ text: string; value: unknown }>();
  const written =
    typeof value === 'number'
      ? format.number(value, { useGrouping: false, maximumFractionDigits: 20 })
      : toText(value);
  // The number keypads of some phones have no minus.
  const mayBeNegative = (field.props.min ?? -1) < 0;
  const keypad = field.component === 'int' ? 'numeric' : 'decimal';

  function type(text: string): void {
    // Text that is no number stays as typed, for a check or the server to refuse.
    const next = text.trim() === '' ? null : (parseNumber(text, format) ?? text);
    setTyped({ text, value: next });
    onChange(next);
  }

  return (
    <input
      {...control}
      inputMode={mayBeNegative ? undefined : keypad}
      autoComplete="off"
      className={`${CONTROL} w-full tabular-nums @md:max-w-56 ${LEFT_TO_RIGHT}`}
      value={typed && typed.value === value ? typed.text : written}
      onChange={({ target }) => type(target.value)}
      // Written afresh, so that the reader sees how it was read.
      onBlur={() => setTyped(undefined)}
    />
  );
}
