import { LockKeyhole } from 'lucide';
import { useRef, useState, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { useTranslator } from '../../i18n/react/context.ts';
import { Button } from '../../ui/button.tsx';
import { CONTROL, LEFT_TO_RIGHT } from '../../ui/control-look.ts';
import { Glyph } from '../../ui/icons/glyph.tsx';
import type { FieldProps } from '../field-type.ts';

/** The browser knows only whether one is stored. A box that is left empty keeps it: clearing has its own button. */
export default function StoredSecretField({ value, initial, onChange, control }: FieldProps): ReactNode {
  const { ui } = useTranslator();
  const box = useRef<HTMLDivElement>(null);
  const [isAsked, setAsked] = useState(false);
  const isStored = initial === true;
  const isLocked = control.disabled || control.readOnly;
  const isTyping = !isStored || typeof value === 'string' || (isAsked && value === true && !isLocked);

  /** The button that was pressed goes, so the focus must go somewhere. */
  const button = (text: string, next: true | null, asks = false): ReactNode => (
    <Button
      aria-describedby={control['aria-labelledby']}
      className="shrink-0"
      onClick={() => {
        flushSync(() => {
          setAsked(asks);
          if (next !== value) onChange(next);
        });
        box.current?.querySelector<HTMLElement>('input, button')?.focus();
      }}
    >
      {text}
    </Button>
  );

  return (
    <div
      ref={box}
      role={isTyping ? undefined : 'group'}
      aria-labelledby={isTyping ? undefined : control['aria-labelledby']}
      aria-describedby={isTyping ? undefined : control['aria-describedby']}
      className="flex flex-wrap gap-2"
    >
      {isTyping ? (
        <input
          {...control}
          type="password"
          // Or the browser fills in the user's own login.
          autoComplete="new-password"
          placeholder={control.placeholder ?? (isStored ? undefined : ui('form.not_set'))}
          className={`${CONTROL} min-w-0 grow basis-40 ${LEFT_TO_RIGHT}`}
          value={typeof value === 'string' ? value : ''}
          onChange={({ target }) => {
            // Once it is saved, the field is to say so again.
            setAsked(target.value === '');
            onChange(target.value || initial);
          }}
        />
      ) : (
        <p
          role="status"
          className="flex min-h-8 min-w-0 grow items-center gap-2 rounded-md border bg-muted px-2.5 py-1 text-ui"
        >
          <Glyph shapes={LockKeyhole} className="size-3.5 text-muted-foreground" />
          <bdi>{ui(value ? 'form.secret.stored' : 'form.secret.cleared')}</bdi>
        </p>
      )}
      {isStored && !isLocked && (isTyping || !value) && button(ui('form.file.keep'), true)}
      {isStored && !isLocked && !isTyping && value === true && (
        // Together, so that they go to the next line as one.
        <div className="flex gap-2">
          {button(ui('form.secret.replace'), true, true)}
          {!control['aria-required'] && button(ui('form.clear'), null)}
        </div>
      )}
    </div>
  );
}
