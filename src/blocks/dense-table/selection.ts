import { useState } from 'react';
import { own, toText, type Dictionary } from '../../lib/values.ts';
import type { View } from './view.ts';

export interface Selection {
  ids: string[];
  has: (id: string) => boolean;
  set: (ids: string[], isSelected: boolean) => void;
}

/** Empty for a row that has no id, which cannot be selected. */
export function idOf(row: Dictionary, rowKey: string): string {
  return toText(own(row, rowKey));
}

/**
 * Lasts across pages, and ends with a new search or filter so that no action reaches rows that were
 * filtered out. Where `existing` lists every id, rows that have gone drop out too.
 */
export function useSelection({ search, filters }: View, existing?: ReadonlySet<string>): Selection {
  const scope = JSON.stringify([search?.trim() ?? '', Object.entries(filters).filter(([, value]) => value)]);
  const [state, setState] = useState({ scope, chosen: new Set<string>() });
  if (state.scope !== scope) setState({ scope, chosen: new Set() });

  return {
    ids: [...state.chosen].filter((id) => existing?.has(id) ?? true),
    has: (id) => state.chosen.has(id),
    set: (ids, isSelected) =>
      setState((current) => {
        const chosen = new Set(current.chosen);
        for (const id of ids) chosen[isSelected ? 'add' : 'delete'](id);
        return { ...current, chosen };
      }),
  };
}
