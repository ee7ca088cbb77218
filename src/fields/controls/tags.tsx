import { X } from 'lucide';
import { useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import { useTranslator } from '../../i18n/react/context.ts';
import { afterClick } from '../../lib/after-click.ts';
import { toText } from '../../lib/values.ts';
import { Glyph } from '../../ui/icons/glyph.tsx';
import { Input } from '../../ui/input.tsx';
import type { FieldProps } from '../field-type.ts';
import { CHIP, CHIP_BOX, CHIP_BUTTON, CHIP_INPUT } from './chip-look.ts';

const SEPARATORS = /[,،，、\n\t]/;

/** What is being typed counts as a tag at once, so that it cannot be lost for want of an Enter. */
export function TagsField({ value, onChange, control }: FieldProps): ReactNode {
  const { ui } = useTranslator();
  const input = useRef<HTMLInputElement>(null);
  const isComposing = useRef(false);
  const [typing, setTyping] = useState<{ value: unknown; chips: string[]; text: string }>();
  const { chips, text } =
    typing && typing.value === value ? typing : { chips: [value].flat().map(toText), text: '' };

  function set(before: readonly string[], entered: string): void {
    const parts = entered.split(SEPARATORS);
    const adding = (tags: string[]): string[] => [
      ...new Set([...before, ...tags.map((tag) => tag.trim())].filter(Boolean)),
    ];
    const next = adding(parts);
    setTyping({
      value: next,
      chips: adding(isComposing.current ? [] : parts.slice(0, -1)),
      // A change to the text would break off its composition.
      text: isComposing.current ? entered : (parts.at(-1)?.trimStart() ?? ''),
    });
    onChange(next);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === 'Backspace' && text === '') set(chips.slice(0, -1), '');
    if (event.key !== 'Enter' || text === '') return;
    event.preventDefault();
    setTyping(undefined);
  }

  return (
    <div className={CHIP_BOX}>
      {chips.map((tag) => (
        <span key={tag} className={CHIP}>
          <bdi className="truncate">{tag}</bdi>
          {!control.disabled && !control.readOnly && (
            <button
              type="button"
              aria-label={ui('form.remove', { name: tag })}
              className={CHIP_BUTTON}
              onClick={() => {
                set(
                  chips.filter((other) => other !== tag),
                  text,
                );
                input.current?.focus();
              }}
            >
              <Glyph shapes={X} className="size-3" />
            </button>
          )}
        </span>
      ))}
      <Input
        {...control}
        ref={input}
        autoComplete="off"
        className={CHIP_INPUT}
        value={text}
        onChange={({ target }) => set(chips, target.value)}
        onCompositionStart={() => (isComposing.current = true)}
        onCompositionEnd={({ currentTarget }) => {
          isComposing.current = false;
          set(chips, currentTarget.value);
        }}
        onKeyDown={onKeyDown}
        onBlur={() => afterClick(() => setTyping(undefined))}
        onPaste={(event) => {
          const pasted = event.clipboardData.getData('text');
          // An input would join the lines of a list.
          if (!SEPARATORS.test(pasted)) return;
          event.preventDefault();
          const { selectionStart: start, selectionEnd: end } = event.currentTarget;
          set(chips, `${text.slice(0, start ?? 0)}${pasted}${text.slice(end ?? 0)},`);
        }}
      />
    </div>
  );
}
