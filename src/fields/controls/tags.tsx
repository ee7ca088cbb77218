import { X } from 'lucide';
import { useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import { useTranslator } from '../../i18n/react/context.ts';
import { toText } from '../../lib/values.ts';
import { Glyph } from '../../ui/icons/glyph.tsx';
import type { FieldProps } from '../field-type.ts';
import { CHIP, CHIP_BOX, CHIP_BUTTON, CHIP_INPUT } from './chip-look.ts';

const SEPARATORS = /[,،，、\n\t]/;

/** What is being typed counts as a tag at once, so that it cannot be lost for want of an Enter. */
export function TagsField({ value, onChange, control }: FieldProps): ReactNode {
  const { ui } = useTranslator();
  const input = useRef<HTMLInputElement>(null);
  const [typing, setTyping] = useState<{ value: unknown; chips: string[]; text: string }>();
  const { chips, text } =
    typing && typing.value === value ? typing : { chips: [value].flat().map(toText), text: '' };

  function set(before: readonly string[], entered: string): void {
    const parts = entered.split(SEPARATORS);
    const distinct = (tags: string[]): string[] => [
      ...new Set(tags.map((tag) => tag.trim()).filter(Boolean)),
    ];
    const next = distinct([...before, ...parts]);
    setTyping({
      value: next,
      chips: distinct([...before, ...parts.slice(0, -1)]),
      text: parts.at(-1)?.trimStart() ?? '',
    });
    onChange(next);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.nativeEvent.isComposing) return;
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
      <input
        {...control}
        ref={input}
        autoComplete="off"
        className={CHIP_INPUT}
        value={text}
        onChange={({ target }) => set(chips, target.value)}
        onKeyDown={onKeyDown}
        onBlur={() => setTyping(undefined)}
        onPaste={(event) => {
          const pasted = event.clipboardData.getData('text');
          // An input would join the lines of a list.
          if (!SEPARATORS.test(pasted)) return;
          event.preventDefault();
          set(chips, `${text}${pasted},`);
        }}
      />
    </div>
  );
}
