import { useMemo } from 'react';
import { useTranslator } from '../../../i18n/react/context.ts';
import type { TableData, TableHints } from '../reader.ts';
import type { Listing } from '../view.ts';
import { filterRows } from './filter-rows.ts';
import { searchRows } from './search-rows.ts';
import { sortRows } from './sort-rows.ts';
import { useViewInAddress } from './view-in-address.ts';

/** The browser picks from the rows that it has. */
export function useLocalListing(data: TableData, blockKey: string, hints: TableHints): Listing {
  const translator = useTranslator();
  const [view, setView] = useViewInAddress(data, blockKey, hints);
  const { sort, search = '', filters } = view;

  // Sorting costs most, so it comes first and is not redone for each letter of a search.
  const sorted = useMemo(() => sortRows(data, sort, translator), [data, sort, translator]);
  const matches = useMemo(
    () => searchRows(filterRows(sorted, data, filters, translator), data, search, translator),
    [sorted, data, filters, search, translator],
  );
  const size = view.perPage ?? (matches.length || 1);
  const lastPage = Math.ceil(matches.length / size) || 1;
  const page = Math.min(view.page, lastPage);
  const rows = useMemo(
    () => (lastPage > 1 ? matches.slice((page - 1) * size, page * size) : matches),
    [matches, page, size, lastPage],
  );

  return {
    view: { ...view, page },
    rows,
    matches,
    offset: (page - 1) * size,
    total: matches.length,
    lastPage,
    isBusy: false,
    canSortByMany: true,
    change: (changes) => setView({ ...view, page: 1, ...changes }),
  };
}
