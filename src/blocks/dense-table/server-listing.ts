import { useState } from 'react';
import { useBlockScope } from '../../actions/block-scope.ts';
import { useClient } from '../../providers/client-context.ts';
import { useHost, usePageSource, usePageUrl } from '../../providers/page-source.tsx';
import { isTyped } from './filters/index.tsx';
import type { TableData, TableHints } from './reader.ts';
import { defaultFilters, prefixed, readView, writeView, type Listing, type View } from './view.ts';

/** The server picks the rows, and the view lives in the page's address. */
export function useServerListing(data: TableData, { queryPrefix = '', multiSort }: TableHints): Listing {
  const { visit } = usePageSource();
  const { router } = useClient();
  const url = usePageUrl();
  const { tableParams, firstPage } = useHost();
  const format = { names: prefixed(tableParams, queryPrefix), firstPage };
  const { reloadProps: only, key: origin } = useBlockScope() ?? {};
  // Shown until its answer comes, so that the next change builds on it.
  const [requested, setRequested] = useState<View>();
  const [failed, setFailed] = useState<{ at: string; typed: Listing['unanswered'] }>();
  const unanswered = !requested && failed?.at === url.href ? failed.typed : undefined;

  const { rows, pagination } = data;
  const asked = readView(url.searchParams, format, data);
  const applied = { ...defaultFilters(data), ...asked.filters, ...data.filters.applied };
  const view = requested ?? {
    page: pagination?.page ?? 1,
    perPage: pagination?.perPage ?? asked.perPage,
    sort: data.sort ?? asked.sort ?? [],
    search: data.search ?? asked.search,
    filters: applied,
  };

  /** A choice from a list goes back to what applies, since making it again is the only way to ask again. */
  function typedIn({ search, filters }: View): Listing['unanswered'] {
    const keys = data.filters.available.filter(isTyped).map(({ key }) => key);
    const typed = Object.entries(filters).filter(([key]) => keys.includes(key));
    return { search, filters: { ...applied, ...Object.fromEntries(typed) } };
  }

  function request(changes: Partial<View>): void {
    const next = { ...view, ...unanswered, page: 1, ...changes };
    // Clearing the server's own default order would only bring it back, and never reach ascending.
    if (next.sort.length === 0 && !asked.sort?.length && !requested) {
      next.sort = view.sort.map(({ column }) => ({ column, direction: 'asc' }));
    }
    const address = writeView({ ...next, sort: next.sort.length > 0 ? next.sort : undefined }, format, url);
    // One history entry for a search, however many pauses it took to type.
    void send(next, address, Boolean(changes.search && asked.search));
  }

  async function send(next: View, address: string, replace: boolean): Promise<void> {
    setRequested(next);
    const outcome = await visit({ url: address, only, origin, replace });
    if (outcome !== 'cancelled')
      setFailed(outcome === 'failed' ? { at: url.href, typed: typedIn(next) } : undefined);
    setRequested((latest) => (latest === next ? undefined : latest));
  }

  const total = pagination ? pagination.total : rows.length;
  const hasMore = pagination?.hasMore;
  const offset = pagination ? (pagination.page - 1) * (pagination.perPage ?? rows.length) : 0;
  // With more rows than were counted, the page that holds the next one is there too.
  const known = hasMore ? (total ?? offset + rows.length) + 1 : (total ?? 0);
  const lastPage = Math.ceil(known / (view.perPage || Infinity));
  return {
    view,
    unanswered,
    rows,
    offset,
    total,
    hasMore,
    lastPage: hasMore ? Math.max(lastPage, 2) : (pagination?.lastPage ?? lastPage),
    isBusy: requested !== undefined,
    answer: pagination && {
      // A server may leave the page's number out, or correct the number and not the rows.
      page: Math.max(pagination.page, (total && rows.length === 0 && asked.page) || 1),
      perPage: pagination.perPage,
      asked,
      correct: (changes) =>
        void send(
          { ...view, ...changes },
          writeView({ ...asked, ...changes }, format, url) + (router.isEmbedded ? url : location).hash,
          true,
        ),
    },
    canSortByMany: multiSort,
    change: request,
  };
}
