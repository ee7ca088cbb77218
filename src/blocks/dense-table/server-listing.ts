import { useState } from 'react';
import { useBlockScope } from '../../actions/block-scope.ts';
import { useHost, usePageSource, usePageUrl } from '../../providers/page-source.tsx';
import type { TableData } from './reader.ts';
import { readView, writeView, type Listing, type View } from './view.ts';

/** The server picks the rows, and the view lives in the page's address. */
export function useServerListing(data: TableData): Listing {
  const { visit } = usePageSource();
  const url = usePageUrl();
  const names = useHost().tableParams;
  const only = useBlockScope()?.reloadProps;
  // Shown until its answer comes, so that the next change builds on it.
  const [requested, setRequested] = useState<View>();

  const { rows, pagination } = data;
  const asked = readView(url.searchParams, names, data);
  const view = requested ?? {
    page: pagination?.page ?? 1,
    perPage: pagination?.perPage ?? asked.perPage,
    sort: data.sort ?? asked.sort,
    search: data.search ?? asked.search,
    filters: { ...asked.filters, ...data.filters.applied },
  };

  async function request(changes: Partial<View>): Promise<void> {
    const next = { ...view, page: 1, ...changes };
    // Clearing the server's own default order would only bring it back, and never reach ascending.
    if (!next.sort && view.sort?.column && !asked.sort && !requested) {
      next.sort = { ...view.sort, direction: 'asc' };
    }
    setRequested(next);
    await visit({
      url: `${url.pathname}?${writeView(next, names, url.search)}`,
      only,
      // One history entry for a search, however many pauses it took to type.
      replace: Boolean(changes.search && asked.search),
    });
    setRequested((latest) => (latest === next ? undefined : latest));
  }

  const total = pagination ? pagination.total : rows.length;
  return {
    view,
    rows,
    offset: pagination ? (pagination.page - 1) * (pagination.perPage ?? rows.length) : 0,
    total,
    lastPage: pagination?.lastPage ?? Math.ceil((total ?? 0) / (view.perPage || Infinity)),
    isBusy: requested !== undefined,
    change: (changes) => void request(changes),
  };
}
