import { ChevronLeft, ChevronRight, ChevronsLeft, ChevronsRight } from 'lucide';
import type { ReactNode } from 'react';
import { useTranslator } from '../../i18n/react/context.ts';
import { IconButton } from '../../ui/icon-button.tsx';
import { Select } from '../../ui/select.tsx';
import type { Listing } from './view.ts';

const PAGE_SIZES = [10, 25, 50, 100];

export function PageControls({ listing, hasPages }: { listing: Listing; hasPages: boolean }): ReactNode {
  const { ui, format } = useTranslator();
  const { view, change } = listing;
  const { page, perPage } = view;
  const lastPage = Math.max(listing.lastPage, 1);
  // The page may lie beyond the last, when its rows have just been deleted.
  const steps = [
    ['first', 1, ChevronsLeft],
    ['previous', Math.max(Math.min(page - 1, lastPage), 1), ChevronLeft],
    ['next', page < lastPage ? page + 1 : page, ChevronRight],
    ['last', lastPage, ChevronsRight],
  ] as const;

  return (
    <>
      {perPage !== undefined && (
        <label className="flex items-center gap-2">
          <span className="sr-only @xl:not-sr-only">{ui('table.per_page')}</span>
          <Select value={perPage} onChange={({ target }) => change({ perPage: Number(target.value) })}>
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
        <div className="flex">
          {steps.map(([name, target, shapes]) => (
            <IconButton
              key={name}
              name={ui(`table.${name}_page`)}
              // Not `disabled`, which would drop the focus on reaching the last page.
              aria-disabled={target === page}
              shapes={shapes}
              iconClassName="size-4 rtl:-scale-x-100"
              onClick={() => target !== page && change({ page: target })}
            />
          ))}
        </div>
      )}
    </>
  );
}
