import { useId, useState, type KeyboardEvent, type ReactNode } from 'react';
import { useTranslator } from '../../i18n/react/context.ts';
import { withLatinDigits } from '../../i18n/typed/digits.ts';
import { CONTROL } from '../../ui/control-look.ts';

interface PageBoxProps {
  page: number;
  lastPage: number;
  onChange: (page: number) => void;
}

/** Goes to the typed page on Enter or on leaving. A number out of range stands for the nearest page. */
export function PageBox({ page, lastPage, onChange }: PageBoxProps): ReactNode {
  const { ui, format } = useTranslator();
  const [draft, setDraft] = useState<string>();
  const countId = useId();
  const count = format.number(lastPage);

  function settle(box: HTMLInputElement, wanted = page): void {
    box.setCustomValidity('');
    setDraft(undefined);
    if (wanted !== page) onChange(wanted);
  }
  function typedPage(): number | undefined {
    const digits = withLatinDigits(draft ?? '').replace(/(?<=\d)[\s,.'’٬](?=\d{3}\b)/g, '');
    return /^[+-]?\d+$/.test(digits) ? Math.min(Math.max(Number(digits), 1), lastPage) : undefined;
  }
  function onKeyDown(event: KeyboardEvent<HTMLInputElement>): void {
    const { key, currentTarget: box, nativeEvent } = event;
    if (draft === undefined || nativeEvent.isComposing || !['Enter', 'Escape'].includes(key)) return;
    // Or Escape would also close the panel round the table.
    event.preventDefault();
    const wanted = key === 'Enter' ? typedPage() : page;
    if (wanted) return settle(box, wanted);
    box.setCustomValidity(ui('table.page_invalid', { first: format.number(1), last: count }));
    box.reportValidity();
  }

  return (
    <span className="flex items-center gap-1.5 px-1 whitespace-nowrap">
      <input
        inputMode="numeric"
        enterKeyHint="go"
        autoComplete="off"
        aria-label={ui('table.page_number')}
        aria-describedby={countId}
        className={`${CONTROL} text-center`}
        style={{ width: `calc(${Math.max(String(lastPage).length, 2)}ch + 2em)` }}
        value={draft ?? format.number(page, { useGrouping: false })}
        onChange={({ target }) => {
          target.setCustomValidity('');
          setDraft(target.value);
        }}
        onFocus={({ target }) => target.select()}
        onBlur={({ target }) => settle(target, typedPage())}
        onKeyDown={onKeyDown}
      />
      <span id={countId}>{ui('table.page_count', { count })}</span>
    </span>
  );
}
