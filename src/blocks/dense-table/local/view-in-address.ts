import { useEffect, useState } from 'react';
import { own } from '../../../lib/values.ts';
import { useClient } from '../../../providers/client-context.ts';
import { useHost, usePageSource, usePageUrl } from '../../../providers/page-source.tsx';
import { resolveUrl } from '../../../transport/transport.ts';
import { useOtherTables } from '../other-tables.ts';
import { usePreferences } from '../preferences.ts';
import type { TableData, TableHints } from '../reader.ts';
import { defaultFilters, pageAt, positive, prefixed, readView, writeView, type View } from '../view.ts';

const DEFAULT_PAGE_SIZE = 10;

/** A view that starts from the address, and is written back to it with no request and no new history entry. */
export function useViewInAddress(
  data: TableData,
  blockKey: string,
  hints: TableHints,
): [View, (view: View) => void] {
  const client = useClient();
  const { update } = usePageSource();
  const url = usePageUrl();
  const { tableParams } = useHost();
  const remembered = positive(usePreferences(blockKey)[0].perPage);
  const others = useOtherTables(blockKey);
  // The bare names are left to a table that is alone, or to a server that expects them.
  const prefix = hints.queryPrefix ?? (others.length > 0 ? `${blockKey}_` : '');
  const format = { names: prefixed(tableParams, prefix), firstPage: 1 };

  const [usual] = useState((): View => {
    const { pagination, options } = data;
    const hasServer = others.some(({ meta }) => !meta.clientSide);
    const sharedSearch = prefix && !hasServer ? url.searchParams.get(tableParams.search) : null;
    return {
      page: 1,
      perPage:
        hints.clientSide && !hints.unpaged
          ? pagination?.perPage || options.perPage || DEFAULT_PAGE_SIZE
          : undefined,
      sort:
        data.sort ??
        (options.sortColumn ? [{ column: options.sortColumn, direction: options.sortDirection }] : []),
      search: sharedSearch ?? data.search ?? '',
      filters: { ...defaultFilters(data), ...data.filters.applied },
    };
  });
  const [first] = useState((): View => {
    const asked = readView(url.searchParams, format, data);
    const size = usual.perPage && (asked.perPage ?? usual.perPage);
    const perPage = size && (asked.perPage ?? remembered ?? size);
    return {
      page: pageAt(asked.page ?? 1, size ?? 1, perPage ?? 1),
      perPage,
      sort: asked.sort ?? usual.sort,
      search: asked.search ?? usual.search,
      filters: { ...usual.filters, ...asked.filters },
    };
  });
  const [view, setView] = useState(first);

  // Also after an answer from the server, which brings the address back as it was when asked for.
  const keys = data.filters.available.map(({ key }) => key);
  const wanted =
    view === first ? undefined : writeView(differences(view, usual, remembered), format, url, keys);
  const shown = url.pathname + url.search;
  useEffect(() => {
    if (wanted === undefined || wanted === shown) return undefined;
    function write(): void {
      const { pathname, search } = resolveUrl(client);
      if (pathname + search === shown)
        void update({ url: wanted + (client.router.isEmbedded ? '' : location.hash) });
    }
    // After the paint, since Inertia copies all the rows into history.
    const frame = requestAnimationFrame(() => setTimeout(write));
    return () => cancelAnimationFrame(frame);
  }, [client, shown, wanted, update]);

  return [view, setView];
}

function differences(view: View, usual: View, remembered?: number): Partial<View> {
  const ifChanged = <Part extends keyof View>(part: Part): View[Part] | undefined =>
    JSON.stringify(view[part]) === JSON.stringify(usual[part]) ? undefined : view[part];
  const filters = Object.entries(view.filters).filter(
    ([key, value]) => value !== (own(usual.filters, key) ?? ''),
  );
  return {
    page: ifChanged('page'),
    // Left out, it would be taken from memory at the next reload.
    perPage: remembered && remembered !== view.perPage ? view.perPage : ifChanged('perPage'),
    sort: ifChanged('sort'),
    search: ifChanged('search'),
    filters: Object.fromEntries(filters),
  };
}
