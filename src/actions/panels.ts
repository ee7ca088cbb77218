import { createContext, useContext } from 'react';
import type { FormQuestion, Outcome } from '../contract/action.ts';
import type { Dictionary } from '../lib/values.ts';
import type { VisitRequest } from '../transport/router.ts';

/** Sends a form as the request of the action that opened it. */
export type SendForm = (
  request: Pick<VisitRequest, 'data' | 'sender' | 'signal' | 'onProgress' | 'onErrors' | 'onAccepted'>,
) => Promise<Outcome>;

/** The side panel that is open. An inspector has a row's `id` to fetch, or its `content` already. */
export type OpenPanel =
  | { kind: 'inspector'; id?: string; content?: unknown }
  | { kind: 'editor'; id: string; row?: Dictionary; rowKey?: string; blockKey?: string }
  | { kind: 'question'; form: FormQuestion; answer: (values?: Dictionary) => void; send?: SendForm };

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

/** What a form inside a panel or a dialog must know of it. */
export interface FormHolder {
  /** Called once the form is accepted, with what it sent. */
  close: (values: Dictionary) => void;
  requestClose: () => void;
  /** The values are for the holder alone, and no request is made. */
  isLocal?: boolean;
  send?: SendForm;
}

export const FormPanelContext = createContext<FormHolder | undefined>(undefined);
