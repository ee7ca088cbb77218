import { defaultRangeExtractor, useVirtualizer, type Range } from '@tanstack/react-virtual';
import { Fragment, useCallback, useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import { useRestoredState } from '../../page/block/restored-state.ts';
import type { BodyProps } from './body.tsx';
import { focusRow, moveOf, type Move } from './keyboard.ts';

/** Real rows between empty ones of the right height, so that it stays a table. */
export default function VirtualBody({
  count,
  keyOf,
  drawRow,
  scroller,
  rowHeight,
  isPrinting,
}: BodyProps): ReactNode {
  const ref = useRef<HTMLTableSectionElement>(null);
  const [focused, setFocused] = useState<number>();
  const [move, setMove] = useState<Move>();
  const [covered, setCovered] = useState(0);
  const [formerTop, noteTop] = useRestoredState<number>();

  // The focused row stays however far it scrolls, with its neighbours for the Tab key.
  const rangeExtractor = useCallback(
    (range: Range): number[] => {
      const kept =
        focused === undefined
          ? []
          : [focused - 1, focused, focused + 1].filter((index) => index >= 0 && index < range.count);
      return [...new Set([...defaultRangeExtractor(range), ...kept])].sort((a, b) => a - b);
    },
    [focused],
  );
  // oxlint-disable-next-line react/incompatible-library -- the warning is for the React Compiler, which is not in use
  const virtualizer = useVirtualizer<HTMLElement, HTMLTableRowElement>({
    count,
    rangeExtractor,
    getScrollElement: () => scroller,
    estimateSize: () => rowHeight,
    overscan: 8,
    scrollPaddingEnd: covered,
    initialRect: { width: 0, height: innerHeight },
    // It would warn when a row is measured while React commits.
    useFlushSync: false,
    onChange: ({ range }) => noteTop(range?.startIndex ?? 0),
  });

  useLayoutEffect(() => {
    if (!move || !ref.current) return;
    focusRow(ref.current, move);
    // Again, once the rows round it have their real heights.
    virtualizer.scrollToIndex(move.index);
  }, [move, virtualizer]);
  useLayoutEffect(() => {
    if (scroller && formerTop) virtualizer.scrollToIndex(formerTop, { align: 'start' });
  }, [scroller, formerTop, virtualizer]);
  useLayoutEffect(() => keepColumnShares(ref.current), []);

  // In the same elements, so that the focus and open editors outlast the printing.
  const items = isPrinting
    ? Array.from({ length: count }, (_, index) => ({ index, start: 0, end: 0 }))
    : virtualizer.getVirtualItems();
  return (
    // oxlint-disable-next-line jsx-a11y/no-noninteractive-element-interactions -- keys from the controls inside
    <tbody
      ref={ref}
      onFocus={({ target }) => setFocused(Number(target.closest('tr')?.dataset.index))}
      onKeyDown={(event) => {
        const next = moveOf(event, count);
        if (!next) return;
        setFocused(next.index);
        setMove(next);
        // The header pushes the rows down, and the totals lie over them.
        const { tHead, tFoot } = event.currentTarget.closest('table') ?? {};
        setCovered((tHead?.offsetHeight ?? 0) + (tFoot?.offsetHeight ?? 0));
      }}
    >
      {items.map(({ index, start }, position) => (
        <Fragment key={keyOf(index)}>
          <Gap height={start - (items[position - 1]?.end ?? 0)} />
          {drawRow(index, isPrinting ? undefined : virtualizer.measureElement)}
        </Fragment>
      ))}
      {!isPrinting && <Gap height={virtualizer.getTotalSize() - (items.at(-1)?.end ?? 0)} />}
    </tbody>
  );
}

function Gap({ height }: { height: number }): ReactNode {
  return height > 0 && <tr aria-hidden data-gap="" style={{ height }} />;
}

/** Otherwise the columns would shift with every row that scrolls into sight. Wider content still gets its room. */
function keepColumnShares(body: HTMLElement | null): void {
  const table = body?.closest('table');
  const headings = Array.from(table?.querySelectorAll<HTMLElement>('th:not([data-controls])') ?? []);
  const shares = headings.map(({ offsetWidth }) => offsetWidth / (table?.offsetWidth || Infinity));
  headings.forEach(({ style }, index) => style.setProperty('--share', `${(shares[index] ?? 0) * 100}%`));
}
