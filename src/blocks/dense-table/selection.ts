import { useMemo, useState } from 'react';
import { isRounded, own, toText, type Dictionary } from '../../lib/values.ts';
import type { Listing } from './view.ts';

export interface Selection {
  count: number;
  /** What a bulk action sends. */
  body: Dictionary;
  /** The selected rows, unless some are on pages that the browser has not seen. */
  rows?: Dictionary[];
  has: (id: string) => boolean;
  set: (rows: readonly Dictionary[], isSelected: boolean) => void;
  clear: () => void;
  /** Selects the rows of every page. Absent when they are selected, or the backend cannot take that. */
  selectAll?: () => void;
}

interface State {
  scope: string;
  /** When true, `named` lists the exceptions. */
  isAll: boolean;
  named: ReadonlyMap<string, Dictionary>;
}

/** Empty for a row that has no exact id, which cannot be selected. */
export function idOf(row: Dictionary, rowKey: string): string {
  const id = own(row, rowKey);
  return isRounded(id) ? '' : toText(id);
}

/** Lasts across pages, and ends with a new search or filter so that no action reaches rows that were filtered out. */
export function useSelection(
  { view, rows: shown, matches, total = 0, hasMore, isBusy }: Listing,
  rowKey: string,
  serverTakesAll: boolean,
): Selection {
  const search = view.search?.trim() ?? '';
  const filter = Object.fromEntries(Object.entries(view.filters).filter(([, value]) => value));
  const scope = JSON.stringify([search, filter]);
  const nothing: State = { scope, isAll: false, named: new Map() };
  const [state, setState] = useState(nothing);
  if (state.scope !== scope) setState(nothing);
  const { isAll, named } = state;

  // Where the browser has every row, those that have gone or no longer match drop out.
  const rows = useMemo(
    () =>
      matches && named.size > 0 ? matches.filter((row) => named.has(idOf(row, rowKey))) : [...named.values()],
    [matches, named, rowKey],
  );
  const ids = useMemo(() => [...new Set(rows.map((row) => idOf(row, rowKey)))], [rows, rowKey]);
  const count = isAll ? total - ids.length : ids.length;

  const set: Selection['set'] = (changed, isSelected) =>
    setState((current) => {
      const next = new Map(current.named);
      for (const row of changed) {
        const id = idOf(row, rowKey);
        if (id && isSelected !== current.isAll) next.set(id, row);
        else next.delete(id);
      }
      return { ...current, named: next };
    });

  // A server has only lost rows if they leave the page unasked, and its total falls. Others have moved to another page.
  const [last, setLast] = useState({ shown, total });
  if (!matches && last.shown !== shown) {
    setLast({ shown, total });
    const kept = new Set(shown.map((row) => idOf(row, rowKey)));
    const gone = last.shown.filter((row) => !kept.has(idOf(row, rowKey)));
    // A count that stops short does not fall, and no action may reach a row that could be gone.
    if ((hasMore || total < last.total) && !isBusy && !isAll) set(gone, false);
  }

  const selectAll = (): void => (matches ? set(matches, true) : setState({ ...nothing, isAll: true }));

  return {
    count,
    body: isAll ? { ids: [], matching: { search, filter, except: ids, count } } : { ids },
    rows: isAll ? undefined : rows,
    has: (id) => id !== '' && named.has(id) !== isAll,
    set,
    clear: () => setState(nothing),
    selectAll: count < total && !hasMore && !isBusy && (matches || serverTakesAll) ? selectAll : undefined,
  };
}
