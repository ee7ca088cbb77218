import { ChevronLeft, ChevronRight, ChevronsLeft, ChevronsRight } from 'lucide';
import type { ReactNode } from 'react';
import { useTranslator } from '../../i18n/react/context.ts';
import { IconButton } from '../../ui/icon-button.tsx';
import type { IconShapes } from '../../ui/icons/glyph.tsx';
import { Select } from '../../ui/select.tsx';
import { PageBox } from './page-box.tsx';
import type { PagerProps } from './pager.tsx';

const PAGE_SIZES = [10, 25, 50, 100];

export function PageControls({
  listing,
  setPreferences,
  hasPages,
}: PagerProps & { hasPages: boolean }): ReactNode {
  const { ui, format } = useTranslator();
  const { view, change, rows, hasMore } = listing;
  const { page, perPage } = view;
  const lastPage = Math.max(listing.lastPage, 1);
  // Past the count, only a page that is not full shows where the rows end.
  const hasNext = page < lastPage || (hasMore && rows.length >= (perPage ?? 1));

  const step = (
    name: 'first' | 'previous' | 'next' | 'last',
    target: number,
    shapes: IconShapes,
  ): ReactNode => (
    <IconButton
      name={ui(`table.${name}_page`)}
      // Not `disabled`, which would drop the focus on reaching the last page.
      aria-disabled={target === page}
      shapes={shapes}
      iconClassName="size-4 rtl:-scale-x-100"
      onClick={() => target !== page && change({ page: target })}
    />
  );
  function resize(size: number): void {
    setPreferences({ perPage: size });
    change({ perPage: size });
  }

  return (
    <>
      {perPage !== undefined && (
        <label className="flex items-center gap-2">
          <span className="sr-only @xl:not-sr-only">{ui('table.per_page')}</span>
          <Select value={perPage} onChange={({ target }) => resize(Number(target.value))}>
            {[...new Set([...PAGE_SIZES, perPage])]
              .sort((a, b) => a - b)
              .map((size) => (
                <option key={size} value={size}>
                  {format.number(size)}
                </option>
              ))}
          </Select>
        </label>
      )}
      {hasPages && (
        <div className="flex flex-wrap items-center justify-end">
          {step('first', 1, ChevronsLeft)}
          {/* The page may lie beyond the last, when its rows have just been deleted. */}
          {step('previous', Math.max(Math.min(page - 1, hasMore ? page : lastPage), 1), ChevronLeft)}
          <PageBox
            page={page}
            lastPage={hasMore ? undefined : lastPage}
            onChange={(typed) => change({ page: typed })}
          />
          {step('next', hasNext ? page + 1 : page, ChevronRight)}
          {!hasMore && step('last', lastPage, ChevronsRight)}
        </div>
      )}
    </>
  );
}
