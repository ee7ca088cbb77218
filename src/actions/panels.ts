import { createContext, useContext } from 'react';
import type { Dictionary } from '../lib/values.ts';

/** The side panel that is open. An inspector has a row's `id` to fetch, or its `content` already. */
export type OpenPanel =
  | { kind: 'inspector'; id?: string; content?: unknown }
  | { kind: 'editor'; id: string; row?: Dictionary; blockKey?: string };

export interface Panels {
  /** Whether the backend offers each. */
  canInspect: boolean;
  canEdit: boolean;
  open?: OpenPanel;
  /** With nothing, it closes the panel. */
  show: (panel?: OpenPanel) => void;
}

export const PanelsContext = createContext<Panels>({ canInspect: false, canEdit: false, show: () => {} });

export function usePanels(): Panels {
  return useContext(PanelsContext);
}

/** What a form inside the editable panel must know of it. */
export const FormPanelContext = createContext<{ close: () => void; requestClose: () => void } | undefined>(
  undefined,
);
