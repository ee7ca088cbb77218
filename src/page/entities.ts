import { useCallback, useContext } from 'react';
import { fillUrl } from '../lib/url.ts';
import { isBlank, own } from '../lib/values.ts';
import { PageContext } from './page-context.ts';

/** Gives an entity's address, or undefined for a type that the contract does not list. */
export function useEntityUrl(): (type: string, id: unknown) => string | undefined {
  const entities = useContext(PageContext)?.entities;
  return useCallback(
    (type, id) => {
      const pattern = entities && own(entities, type);
      return pattern && !isBlank(id) ? fillUrl(pattern, { id }) : undefined;
    },
    [entities],
  );
}
