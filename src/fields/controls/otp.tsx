import type { ReactNode } from 'react';
import { withLatinDigits } from '../../i18n/typed/digits.ts';
import { toText } from '../../lib/values.ts';
import { LEFT_TO_RIGHT } from '../../ui/control-look.ts';
import { TypedInput, type Entry } from '../../ui/typed-inputs.tsx';
import type { FieldProps } from '../field-type.ts';

/** One input and not a box for each character, so that pasting, autofill and screen readers all work. */
export function OtpField({
  field,
  value,
  onChange,
  control,
}: FieldProps<'maxLength' | 'pattern'>): ReactNode {
  const { pattern, maxLength, groupSize = maxLength } = field.props;
  const grouped = (code: string): string =>
    code.match(new RegExp(`.{1,${Math.max(Math.floor(groupSize), 1)}}`, 'g'))?.join(' ') ?? '';
  const parse = (text: string): Entry => [withLatinDigits(text).replace(/[\s-]/g, '')];
  return (
    <TypedInput
      {...control}
      {...{ value, onChange, parse }}
      autoComplete="one-time-code"
      inputMode={pattern === 'digits' ? 'numeric' : undefined}
      spellCheck={false}
      placeholder={control.placeholder ?? grouped('·'.repeat(Math.min(Math.max(maxLength, 0), 32)))}
      written={grouped(toText(value))}
      boxClassName="@md:max-w-56"
      className={`font-mono tracking-[0.3em] ${LEFT_TO_RIGHT}`}
    />
  );
}
