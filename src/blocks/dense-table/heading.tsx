import { ArrowDown, ArrowUp, ChevronsUpDown } from 'lucide';
import { useRef, type CSSProperties, type KeyboardEvent, type PointerEvent, type ReactNode } from 'react';
import { useTranslator } from '../../i18n/react/context.ts';
import { cx } from '../../lib/cx.ts';
import { Glyph } from '../../ui/icons/glyph.tsx';
import type { Column, Sort } from './reader.ts';
import type { Listing } from './view.ts';

const NARROWEST = 48;
const WIDEST = 1200;
const KEY_STEP = 16;
const ARROWS = { asc: ArrowUp, desc: ArrowDown };

interface HeadingProps {
  column: Column;
  listing: Listing;
  /** In px, if the reader has set one. */
  width?: number;
  onResize: (width?: number) => void;
}

/** A width that the reader set holds whatever the content. */
export function sizeOf({ align, minWidth, maxWidth }: Column, width: number | undefined): CSSProperties {
  return {
    textAlign: align,
    ...(width ? { width, minWidth: width, maxWidth: width } : { minWidth, maxWidth }),
  };
}

export function Heading({ column, listing, width, onResize }: HeadingProps): ReactNode {
  const { ui, label, format } = useTranslator();
  const { key, sortable, align } = column;
  const { sort } = listing.view;
  const name = label(column.label);
  const rank = sort.findIndex((level) => level.column === key);
  const direction = sort[rank]?.direction;

  /** Ascending, descending, unsorted. With Shift the other columns keep their part in the order. */
  function cycle(isAdded: boolean): void {
    const next: Sort[] = direction === 'desc' ? [] : [{ column: key, direction: direction ? 'desc' : 'asc' }];
    const together = rank < 0 ? [...sort, ...next] : sort.toSpliced(rank, 1, ...next);
    listing.change({ sort: isAdded && listing.canSortByMany ? together : next });
  }

  return (
    <th
      scope="col"
      aria-label={name || undefined}
      aria-sort={direction && `${direction}ending`}
      data-sortable={sortable || undefined}
      data-sized={width && ''}
      style={sizeOf(column, width)}
    >
      {sortable ? (
        <button
          type="button"
          title={listing.canSortByMany && sort.length > 0 && rank < 0 ? ui('table.sort_also') : undefined}
          className={cx(
            'group inline-flex min-h-6 max-w-full items-center gap-1 rounded-xs align-middle hover:text-foreground',
            direction && 'text-foreground',
            align === 'end' && 'flex-row-reverse',
          )}
          onClick={({ shiftKey }) => cycle(shiftKey)}
        >
          <bdi className="truncate">{name}</bdi>
          <Glyph
            shapes={direction ? ARROWS[direction] : ChevronsUpDown}
            className={cx('size-3', !direction && 'opacity-50 group-hover:opacity-100')}
          />
          {direction && sort.length > 1 && (
            <span className="-ms-0.5 text-[0.85em]">{format.number(rank + 1)}</span>
          )}
        </button>
      ) : (
        <bdi>{name}</bdi>
      )}
      <ResizeHandle name={ui('table.resize', { name: name || key })} width={width} onResize={onResize} />
    </th>
  );
}

function ResizeHandle({
  name,
  width,
  onResize,
}: { name: string } & Pick<HeadingProps, 'width' | 'onResize'>): ReactNode {
  const { ui } = useTranslator();
  const start = useRef({ x: 0, width: 0 });
  const widthOf = (handle: Element): number => width ?? handle.parentElement?.offsetWidth ?? 0;

  function resize(handle: Element, from: number, towardsRight: number): void {
    const next = from + (handle.matches(':dir(rtl)') ? -towardsRight : towardsRight);
    onResize(Math.round(Math.min(Math.max(next, NARROWEST), WIDEST)));
  }
  function onPointerDown({ currentTarget, pointerId, clientX }: PointerEvent): void {
    currentTarget.setPointerCapture(pointerId);
    start.current = { x: clientX, width: widthOf(currentTarget) };
  }
  function onPointerMove({ currentTarget, pointerId, clientX }: PointerEvent): void {
    if (currentTarget.hasPointerCapture(pointerId))
      resize(currentTarget, start.current.width, clientX - start.current.x);
  }
  function onKeyDown(event: KeyboardEvent): void {
    const step = { ArrowLeft: -KEY_STEP, ArrowRight: KEY_STEP }[event.key];
    if (step) resize(event.currentTarget, widthOf(event.currentTarget), step);
    else if (event.key === 'Enter') onResize();
    else return;
    event.preventDefault();
  }

  return (
    // oxlint-disable-next-line jsx-a11y/no-noninteractive-element-interactions -- a focusable separator is a widget
    <div
      role="separator"
      // oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- as above
      tabIndex={0}
      aria-label={name}
      aria-orientation="vertical"
      aria-valuemin={NARROWEST}
      aria-valuemax={WIDEST}
      aria-valuenow={width ?? NARROWEST}
      aria-valuetext={width ? undefined : ui('table.width_auto')}
      onPointerDown={onPointerDown}
      onPointerMove={onPointerMove}
      onKeyDown={onKeyDown}
      onDoubleClick={() => onResize()}
    />
  );
}
