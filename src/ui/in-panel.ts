import { createContext } from 'react';

/** True inside a side panel or a dialog, which is no part of the page that the address names. */
export const InPanelContext = createContext(false);
