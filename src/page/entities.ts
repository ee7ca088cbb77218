import { createContext, useCallback, useContext } from 'react';
import { fillUrl } from '../lib/url.ts';
import { isBlank, own } from '../lib/values.ts';

/** The contract's `entities`: a URL pattern for each type. */
export const EntitiesContext = createContext<Readonly<Record<string, string>>>({});

/** Gives an entity's address, or undefined for a type that the contract does not list. */
export function useEntityUrl(): (type: string, id: unknown) => string | undefined {
  const entities = useContext(EntitiesContext);
  return useCallback(
    (type, id) => {
      const pattern = own(entities, type);
      return pattern && !isBlank(id) ? fillUrl(pattern, { id }) : undefined;
    },
    [entities],
  );
}
