import { useId, useState, type KeyboardEvent, type ReactNode } from 'react';
import { useTranslator } from '../../i18n/react/context.ts';
import { withLatinDigits } from '../../i18n/typed/digits.ts';
import { CONTROL } from '../../ui/control-look.ts';

/** With no last page, this keeps the offset that a server works out an exact number. */
const FARTHEST = 1e9;

interface PageBoxProps {
  page: number;
  /** Absent when it is not known. */
  lastPage?: number;
  onChange: (page: number) => void;
}

/** Goes to the typed page on Enter or on leaving. A number out of range stands for the nearest page. */
export function PageBox({ page, lastPage, onChange }: PageBoxProps): ReactNode {
  const { ui, format } = useTranslator();
  const [draft, setDraft] = useState<string>();
  const countId = useId();
  const count = lastPage && format.number(lastPage);

  function settle(box: HTMLInputElement, wanted = page): void {
    box.setCustomValidity('');
    setDraft(undefined);
    if (wanted !== page) onChange(wanted);
  }
  function typedPage(): number | undefined {
    const digits = withLatinDigits(draft ?? '').replace(/(?<=\d)[\s,.'’٬](?=\d{3}\b)/g, '');
    return /^[+-]?\d+$/.test(digits)
      ? Math.min(Math.max(Number(digits), 1), lastPage ?? FARTHEST)
      : undefined;
  }
  function onKeyDown(event: KeyboardEvent<HTMLInputElement>): void {
    const { key, currentTarget: box, nativeEvent } = event;
    if (draft === undefined || nativeEvent.isComposing || !['Enter', 'Escape'].includes(key)) return;
    // Or Escape would also close the panel round the table.
    event.preventDefault();
    const wanted = key === 'Enter' ? typedPage() : page;
    if (wanted) return settle(box, wanted);
    box.setCustomValidity(
      ui(count ? 'table.page_invalid' : 'table.page_invalid_open', { first: format.number(1), last: count }),
    );
    box.reportValidity();
  }

  return (
    <span className="flex items-center gap-1.5 px-1 whitespace-nowrap">
      <input
        inputMode="numeric"
        enterKeyHint="go"
        autoComplete="off"
        aria-label={ui('table.page_number')}
        aria-describedby={count ? countId : undefined}
        className={`${CONTROL} text-center`}
        style={{ width: `calc(${Math.max(String(lastPage ?? page * 10).length, 2)}ch + 2em)` }}
        value={draft ?? format.number(page, { useGrouping: false })}
        onChange={({ target }) => {
          target.setCustomValidity('');
          setDraft(target.value);
        }}
        onFocus={({ target }) => target.select()}
        onBlur={({ target }) => settle(target, typedPage())}
        onKeyDown={onKeyDown}
      />
      {count && <span id={countId}>{ui('table.page_count', { count })}</span>}
    </span>
  );
}
