import { ArrowDown, ArrowUp, ChevronsUpDown } from 'lucide';
import type { CSSProperties, ReactNode } from 'react';
import { useTranslator } from '../../i18n/react/context.ts';
import { cx } from '../../lib/cx.ts';
import { Glyph } from '../../ui/icons/glyph.tsx';
import { afterPaint } from './after-paint.tsx';
import type { Column, Sort } from './reader.ts';
import type { Listing } from './view.ts';

const ResizeHandle = afterPaint('ResizeHandle');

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
          <bdi>{name}</bdi>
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
