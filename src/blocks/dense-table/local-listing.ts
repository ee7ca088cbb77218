import { useMemo, useState } from 'react';
import { useTranslator } from '../../i18n/react/context.ts';
import { useHost, usePageSource, usePageUrl } from '../../providers/page-source.tsx';
import { pickRows } from './pick-rows.ts';
import type { TableData } from './reader.ts';
import { isNarrowed, readView, writeView, type Listing, type View } from './view.ts';

const DEFAULT_PAGE_SIZE = 10;

/** The browser picks from the rows that it has. The view is kept for the way back through history. */
export function useLocalListing(data: TableData, blockKey: string, isPaged: boolean): Listing {
  const translator = useTranslator();
  const { arrival } = usePageSource();
  const url = usePageUrl();
  const names = useHost().tableParams;
  const storageKey = `lodger-table ${url.pathname}${url.search} ${blockKey}`;

  const [view, setView] = useState((): View => {
    const kept = inSession((storage) =>
      arrival ? storage.removeItem(storageKey) : storage.getItem(storageKey),
    );
    if (kept) return readView(new URLSearchParams(kept), names, data);
    const { pagination, options } = data;
    return {
      page: 1,
      perPage: isPaged ? pagination?.perPage || options.perPage || DEFAULT_PAGE_SIZE : undefined,
      sort: data.sort ?? { column: options.sortColumn, direction: options.sortDirection },
      search: url.searchParams.get(names.search) ?? data.search,
      filters: data.filters.applied,
    };
  });

  const { sort, search, filters } = view;
  const needsPicking = isNarrowed(view) || Boolean(sort?.column);
  const matches = useMemo(
    () => (needsPicking ? pickRows(data, { sort, search, filters }, translator) : data.rows),
    [needsPicking, data, sort, search, filters, translator],
  );
  const size = view.perPage ?? (matches.length || 1);
  const lastPage = Math.ceil(matches.length / size) || 1;
  const page = Math.min(view.page, lastPage);

  return {
    view: { ...view, page },
    rows: matches.slice((page - 1) * size, page * size),
    offset: (page - 1) * size,
    total: matches.length,
    lastPage,
    isBusy: false,
    change(changes) {
      const next = { ...view, page: 1, ...changes };
      setView(next);
      inSession((storage) => storage.setItem(storageKey, writeView(next, names)));
    },
  };
}

/** Where storage is blocked or full, the view is not kept. */
function inSession<Result>(access: (storage: Storage) => Result): Result | undefined {
  try {
    return access(sessionStorage);
  } catch {
    return undefined;
  }
}
