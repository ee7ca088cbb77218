import type { ComponentProps, FunctionComponent, ReactNode } from 'react';
import { auth } from '../../contract/shared-props.ts';
import { useTranslator } from '../../i18n/react/context.ts';
import { toText } from '../../lib/values.ts';
import { useSharedProp } from '../../providers/page-source.tsx';
import { CONTROL, LEFT_TO_RIGHT } from '../../ui/control-look.ts';
import { TextArea, TextInput } from '../../ui/text-input.tsx';
import { TypedInput } from '../../ui/typed-inputs.tsx';
import { HEX_COLOR } from '../checks.ts';
import type { FieldProps } from '../field-type.ts';
import { NotEditableField } from './read-only.tsx';

const VERBATIM = { autoCapitalize: 'none', autoCorrect: 'off', spellCheck: false };

export function textField(type: string): FunctionComponent<FieldProps> {
  const isAddress = type === 'email' || type === 'url';
  // An input of these types would drop line breaks, and turn a domain into Punycode.
  const kind: Pick<ComponentProps<'input'>, 'type' | 'dir' | 'inputMode'> = isAddress
    ? { ...VERBATIM, type: 'text', inputMode: type }
    : { type, dir: 'auto' };
  return function TextField(props: FieldProps): ReactNode {
    const { value, onChange, control } = props;
    const isGuest = !useSharedProp('auth', auth)?.user;
    if (typeof value === 'object') return <NotEditableField {...props} />;
    return (
      <TextInput
        {...control}
        {...kind}
        autoComplete={autofillHint(type, control.name, isGuest)}
        className={`${CONTROL} w-full ${isAddress ? LEFT_TO_RIGHT : ''}`}
        value={toText(value)}
        // A phone's keyboard adds a space after a word, where nobody sees it.
        onChange={(text) => onChange(isAddress && !/[\r\n]/.test(text) ? text.trim() : text)}
      />
    );
  };
}

/** A guest is signing in. Anyone else is editing records, where the browser must not put their own login. */
function autofillHint(type: string, key: string, isGuest: boolean): string {
  if (type === 'password') {
    const isKnownAlready = isGuest ? !/new|confirm/i.test(key) : /current|old/i.test(key);
    return isKnownAlready ? 'current-password' : 'new-password';
  }
  if (!isGuest) return 'off';
  return type === 'email' || /user|login/i.test(key) ? 'username' : 'on';
}

export function TextareaField(props: FieldProps<'rows'>): ReactNode {
  const { field, value, onChange, control } = props;
  if (typeof value === 'object') return <NotEditableField {...props} />;
  return (
    <TextArea
      {...control}
      rows={field.props.rows}
      dir="auto"
      className={`${CONTROL} block w-full py-1.5`}
      value={toText(value)}
      onChange={onChange}
    />
  );
}

export function withSixDigits(color: string): string {
  return color.replace(/^#([\da-f])([\da-f])([\da-f])$/i, '#$1$1$2$2$3$3');
}

/** With a text input beside the browser's picker, which cannot be empty. */
export function ColorField({ value, onChange, control }: FieldProps): ReactNode {
  const { ui } = useTranslator();
  const text = toText(value);
  const isColor = HEX_COLOR.test(text);
  return (
    <div className="flex gap-2 @md:max-w-56">
      <TypedInput
        {...control}
        {...{ value, onChange }}
        placeholder={control.placeholder ?? '#rrggbb'}
        spellCheck={false}
        boxClassName="min-w-0 flex-1"
        className={LEFT_TO_RIGHT}
        parse={(typed) => [withSixDigits(typed.trim())]}
        written={text}
      />
      <input
        type="color"
        aria-label={ui('form.pick_color')}
        aria-describedby={control['aria-labelledby']}
        disabled={control.disabled || control.readOnly}
        className="size-8 shrink-0 rounded-md border border-input/70 bg-card px-0.5"
        value={isColor ? text : '#ffffff'}
        onChange={({ target }) => onChange(target.value)}
      />
    </div>
  );
}
