import { useContext, useState } from 'react';
import * as v from 'valibot';
import { read } from '../../contract/read.ts';
import { boolean, map, number, shape } from '../../contract/schema.ts';
import { STORAGE_KEYS } from '../../lib/storage-keys.ts';
import { readStored, writeStored } from '../../lib/stored.ts';
import { PageContext } from '../../page/page-context.ts';
import { useHost, usePageUrl } from '../../providers/page-source.tsx';

/** Only what the reader has changed, by column key, so that a column added later starts as the backend says. */
const preferences = shape({
  visible: map(boolean),
  widths: map(number),
  compact: v.optional(boolean),
  perPage: v.optional(number),
});

export type Preferences = v.InferOutput<typeof preferences>;
/** With nothing, it goes back to the backend's layout. */
export type SetPreferences = (changes?: Partial<Preferences>) => void;

const NONE: Preferences = { visible: {}, widths: {} };

/** The columns, widths, density and page size that the reader has chosen for a table, kept in this browser. */
export function usePreferences(blockKey: string): [Preferences, SetPreferences] {
  const url = usePageUrl();
  const appId = useHost().appId(url);
  const table = `${useContext(PageContext)?.page.key ?? ''} ${blockKey}`;
  const key = `${STORAGE_KEYS.table}${url.pathname}${appId && `?${appId}`} ${table}`;
  // Release 0.1 kept them by path alone, which WordPress's plugins all share.
  const readShared = (): unknown => readStored(`${STORAGE_KEYS.table}${url.pathname} ${table}`);
  const [current, setCurrent] = useState(
    () => read(preferences, readStored(key) ?? readShared() ?? {}).value ?? NONE,
  );
  return [
    current,
    (changes) => {
      const next = changes ? { ...current, ...changes } : NONE;
      setCurrent(next);
      // A reset must not bring the shared ones back.
      writeStored(key, (changes ?? (appId && readShared())) ? next : undefined);
    },
  ];
}
