import { useState } from 'react';
import { useBlockScope } from '../../actions/block-scope.ts';
import { useHost, usePageSource, usePageUrl } from '../../providers/page-source.tsx';
import type { TableData, TableHints } from './reader.ts';
import { defaultFilters, prefixed, readView, writeView, type Listing, type View } from './view.ts';

/** The server picks the rows, and the view lives in the page's address. */
export function useServerListing(data: TableData, { queryPrefix = '', multiSort }: TableHints): Listing {
  const { visit } = usePageSource();
  const url = usePageUrl();
  const { tableParams, firstPage } = useHost();
  const format = { names: prefixed(tableParams, queryPrefix), firstPage };
  const { reloadProps: only, key: origin } = useBlockScope() ?? {};
  // Shown until its answer comes, so that the next change builds on it.
  const [requested, setRequested] = useState<View>();
  // What was typed stays in the box when its request fails.
  const [unanswered, setUnanswered] = useState<{ at: string; search: View['search'] }>();

  const { rows, pagination } = data;
  const asked = readView(url.searchParams, format, data);
  const view = requested ?? {
    page: pagination?.page ?? 1,
    perPage: pagination?.perPage ?? asked.perPage,
    sort: data.sort ?? asked.sort ?? [],
    search: unanswered?.at === url.href ? unanswered.search : (data.search ?? asked.search),
    filters: { ...defaultFilters(data), ...asked.filters, ...data.filters.applied },
  };

  async function request(changes: Partial<View>): Promise<void> {
    const next = { ...view, page: 1, ...changes };
    // Clearing the server's own default order would only bring it back, and never reach ascending.
    if (next.sort.length === 0 && !asked.sort?.length && !requested) {
      next.sort = view.sort.map(({ column }) => ({ column, direction: 'asc' }));
    }
    setRequested(next);
    const outcome = await visit({
      url: writeView({ ...next, sort: next.sort.length > 0 ? next.sort : undefined }, format, url),
      only,
      origin,
      // One history entry for a search, however many pauses it took to type.
      replace: Boolean(changes.search && asked.search),
    });
    if (outcome !== 'cancelled')
      setUnanswered(outcome === 'failed' ? { at: url.href, search: next.search } : undefined);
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
    canSortByMany: multiSort,
    change: (changes) => void request(changes),
  };
}
