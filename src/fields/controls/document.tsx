import { useMemo, type ReactNode } from 'react';
import { useTranslator } from '../../i18n/react/context.ts';
import { withLatinDigits } from '../../i18n/typed/digits.ts';
import { toText } from '../../lib/values.ts';
import { LEFT_TO_RIGHT } from '../../ui/control-look.ts';
import { TypedInput, type Entry } from '../../ui/typed-inputs.tsx';
import type { FieldProps } from '../field-type.ts';
import { formsOf, type TaxIdProp } from './tax-ids.ts';

/** A tax id, typed in any way and sent with its punctuation. */
export default function DocumentField({ field, value, onChange, control }: FieldProps<TaxIdProp>): ReactNode {
  const { ui, format } = useTranslator();
  const forms = useMemo(() => formsOf(field.props), [field]);
  const names = format.list(new Set(forms.map(({ name }) => name)), { type: 'disjunction' });

  function parse(text: string): Entry {
    if (text.trim() === '' || forms.length === 0) return [text.trim()];
    const id = forms.map(({ read }) => read(withLatinDigits(text))).find(Boolean);
    return id ? [id] : [text, ui('form.check.document', { names })];
  }

  return (
    <TypedInput
      {...control}
      {...{ value, onChange, parse }}
      placeholder={control.placeholder ?? forms[0]?.placeholder ?? names}
      spellCheck={false}
      written={toText(value)}
      boxClassName="@md:max-w-56"
      className={LEFT_TO_RIGHT}
    />
  );
}
