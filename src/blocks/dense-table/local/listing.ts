import { useEffect, useMemo } from 'react';
import { useTypesByKey } from '../../../fields/column-types.ts';
import { useTranslator } from '../../../i18n/react/context.ts';
import { moduleOnDemand } from '../../../ui/on-demand.tsx';
import type { TableData, TableHints } from '../reader.ts';
import { isNarrowed, type Listing } from '../view.ts';
import { sortRows } from './sort-rows.ts';
import { useViewInAddress } from './view-in-address.ts';

const useNarrowing = moduleOnDemand(() => import('./narrow-rows.ts'));

/** The browser picks from the rows that it has. */
export function useLocalListing(data: TableData, blockKey: string, hints: TableHints): Listing {
  const translator = useTranslator();
  const types = useTypesByKey(data.columns);
  const [view, setView] = useViewInAddress(data, blockKey, hints);
  const { sort, search = '', filters } = view;
  const isNarrow = isNarrowed(view);
  const narrowing = useNarrowing(isNarrow);
  // So that the first search does not wait.
  useEffect(() => void useNarrowing.preload(), []);
  const searchRows = useMemo(
    () => narrowing?.createSearch(types, translator),
    [narrowing, types, translator],
  );

  // Sorting costs most, so it comes first and is not redone for each letter of a search.
  const sorted = useMemo(
    () => sortRows(data.rows, types, sort, translator.locale),
    [data, types, sort, translator],
  );
  const matches = useMemo(() => {
    if (!isNarrow) return sorted;
    const filtered = narrowing?.filterRows(sorted, types, data.filters.available, filters);
    return (filtered && searchRows?.(filtered, search)) ?? [];
  }, [isNarrow, sorted, narrowing, searchRows, types, data, filters, search]);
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
    isBusy: isNarrow && !narrowing,
    canSortByMany: true,
    change: (changes) => setView({ ...view, page: 1, ...changes }),
  };
}
