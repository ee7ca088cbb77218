import type { ReactNode } from 'react';
import { useTranslator } from '../../i18n/react/context.ts';
import { toText } from '../../lib/values.ts';
import { TypedInput, type Entry } from '../../ui/typed-inputs.tsx';
import type { FieldProps } from '../field-type.ts';
import { slugEntry } from './slug-text.ts';

export function SlugField({ field, value, onChange, control }: FieldProps): ReactNode {
  const translator = useTranslator();
  const { prefix } = field.props;
  function parse(text: string): Entry {
    const [slug, problem] = slugEntry(text, translator);
    return problem ? [text, problem] : [slug];
  }
  return (
    <div dir="ltr" className="flex">
      {prefix && (
        <span className="max-w-1/2 truncate rounded-s-md border border-e-0 border-input bg-muted px-2.5 py-1.25 text-ui text-muted-foreground">
          {prefix}
        </span>
      )}
      <TypedInput
        {...control}
        {...{ value, onChange, parse }}
        spellCheck={false}
        autoCapitalize="none"
        written={toText(value)}
        boxClassName="min-w-0 flex-1"
        className={prefix && 'rounded-s-none'}
      />
    </div>
  );
}
