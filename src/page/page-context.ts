import { createContext } from 'react';
import type { Page } from '../contract/page.ts';

/** The page that a block is on, for the few that must know their neighbours. */
export const PageContext = createContext<Page | undefined>(undefined);
