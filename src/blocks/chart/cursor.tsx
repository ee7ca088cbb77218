import {
  useEffect,
  useRef,
  useState,
  type FocusEvent,
  type KeyboardEvent,
  type PointerEvent,
  type ReactNode,
} from 'react';
import { own } from '../../lib/values.ts';
import { useDirection } from '../../theme/hooks.ts';
import type { Chart, Column } from './model.ts';

interface CursorProps {
  chart: Chart;
  columns: readonly Column[];
  /** The category at a point, given in fractions of the surface from its start edge and its top. */
  indexAt: (across: number, down: number) => number | undefined;
  onChange: (index: number | undefined) => void;
  /** Undefined while no tooltip shows. */
  index: number | undefined;
  className: string;
  children: ReactNode;
}

/** The chosen category, which is dropped when newer data no longer holds it. */
export function useCursor({ categories }: Chart): Pick<CursorProps, 'index' | 'onChange'> {
  const [index, onChange] = useState<number>();
  return { index: index !== undefined && index < categories.length ? index : undefined, onChange };
}

/** Chooses a category by pointer, touch or keys. As a slider, it has screen readers speak each one's values. */
export function Cursor({ chart, columns, index, indexAt, onChange, ...props }: CursorProps): ReactNode {
  const ref = useRef<HTMLDivElement>(null);
  const isRtl = useDirection() === 'rtl';
  const isShown = index !== undefined;
  const last = chart.categories.length - 1;
  // Where the keys go on from once the tooltip has been closed.
  const [left, setLeft] = useState(0);
  const current = index ?? Math.min(left, last);

  function choose(next: number | undefined): void {
    const bounded = next && Math.max(0, Math.min(next, last));
    if (bounded !== undefined) setLeft(bounded);
    onChange(bounded);
  }

  // On the document, since a tooltip opened by hover or touch may not have the focus.
  useEffect(() => {
    if (!isShown) return undefined;
    const listening = new AbortController();
    const { signal } = listening;
    document.addEventListener('keydown', ({ key }) => key === 'Escape' && onChange(undefined), { signal });
    document.addEventListener(
      'pointerdown',
      (event) => ref.current && !event.composedPath().includes(ref.current) && onChange(undefined),
      { signal },
    );
    return () => listening.abort();
  }, [isShown, onChange]);

  function follow({ currentTarget, clientX, clientY }: PointerEvent): void {
    const box = currentTarget.getBoundingClientRect();
    const across = isRtl ? box.right - clientX : clientX - box.left;
    choose(indexAt(across / box.width, (clientY - box.top) / box.height));
  }

  function move(event: KeyboardEvent): void {
    const forward = isRtl ? -1 : 1;
    const leap = Math.ceil(last / 10);
    const moves = {
      ArrowRight: forward,
      ArrowLeft: -forward,
      ArrowUp: 1,
      ArrowDown: -1,
      PageUp: leap,
      PageDown: -leap,
      Home: -last,
      End: last,
    };
    const distance = own(moves, event.key);
    if (distance === undefined || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    choose(current + distance);
  }

  const values = columns.map(({ name, textAt }) => `${name}: ${textAt(current)}`);
  return (
    <div
      ref={ref}
      role="slider"
      tabIndex={0}
      aria-label={chart.name}
      aria-valuemin={1}
      aria-valuemax={last + 1}
      aria-valuenow={current + 1}
      aria-valuetext={[chart.categories[current], ...values].join('; ')}
      onPointerDown={follow}
      onPointerMove={follow}
      // A finger leaves as soon as it lifts, which is when the tooltip can first be read.
      onPointerLeave={({ pointerType }) => pointerType !== 'touch' && choose(undefined)}
      onPointerCancel={() => choose(undefined)}
      onFocus={({ target }: FocusEvent) => target.matches(':focus-visible') && choose(current)}
      onBlur={() => choose(undefined)}
      onKeyDown={move}
      {...props}
    />
  );
}
