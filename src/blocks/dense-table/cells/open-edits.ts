import { useEffect, useState } from 'react';
import { useClient } from '../../../providers/client-context.ts';
import { holdUnsaved } from '../../../transport/unsaved.ts';
import type { FormState } from '../../form-panel/form-state.ts';

/** What is typed in cells and not saved, by row and column. `isOpen` is false once the server has refused it. */
export type OpenEdits = Map<string, { state: FormState; isOpen: boolean }>;

/** Kept by the table, since a row goes when it scrolls out of sight or the page turns. */
export function useOpenEdits(): OpenEdits {
  const [edits] = useState((): OpenEdits => new Map());
  const client = useClient();
  useEffect(
    () =>
      holdUnsaved(client, {
        isDirty: () => [...edits.values()].some(({ isOpen }) => isOpen),
        discard() {
          const dropped = new Map(edits);
          edits.clear();
          return () => dropped.forEach((edit, place) => edits.has(place) || edits.set(place, edit));
        },
        isInPanel: false,
      }),
    [client, edits],
  );
  return edits;
}
