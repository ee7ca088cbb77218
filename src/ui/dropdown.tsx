import { useEffect, useRef, useState, type ReactNode } from 'react';
import { cx } from '../lib/cx.ts';

interface DropdownProps {
  /** Names the content. */
  name: string;
  summary: ReactNode;
  className?: string;
  summaryClassName: string;
  /** Drawn while it is open. In a narrow container it spans the nearest positioned ancestor. */
  children: ReactNode;
}

/** A row in a dropdown. */
export const DROPDOWN_ROW = 'flex w-full items-center gap-2 rounded-md px-2 py-1.5 text-start hover:bg-muted';

export function Dropdown({ name, summary, className, summaryClassName, children }: DropdownProps): ReactNode {
  const ref = useRef<HTMLDetailsElement>(null);
  const [isOpen, setOpen] = useState(false);
  useEffect(() => (ref.current ? closeOnLeaving(ref.current) : undefined), []);
  return (
    <details
      ref={ref}
      data-dropdown=""
      className={cx('max-w-full @xl:relative', className)}
      onToggle={({ currentTarget }) => setOpen(currentTarget.open)}
    >
      <summary className={cx('list-none', summaryClassName)}>{summary}</summary>
      <div
        role="group"
        aria-label={name}
        className="absolute inset-x-3 z-30 mt-1 max-h-[min(28rem,70dvh)] overflow-y-auto rounded-lg border bg-popover p-1 shadow-lg @xl:start-auto @xl:end-0 @xl:w-64 dark:border-input"
      >
        {isOpen && children}
      </div>
    </details>
  );
}

/** Closes on Escape, and when a click or the focus lands elsewhere. */
function closeOnLeaving(details: HTMLDetailsElement): () => void {
  const listening = new AbortController();
  const { signal } = listening;
  const closeIfOutside = (event: Event): void => {
    if (!event.composedPath().includes(details)) details.open = false;
  };
  const closeOnEscape = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape' || !details.open) return;
    event.preventDefault();
    event.stopPropagation();
    details.open = false;
    details.querySelector('summary')?.focus();
  };
  document.addEventListener('pointerdown', closeIfOutside, { signal });
  // Focus that moves within a shadow root is not reported outside it, but the key that moved it is.
  document.addEventListener('keyup', closeIfOutside, { capture: true, signal });
  details.addEventListener('keydown', closeOnEscape, { signal });
  return () => listening.abort();
}
