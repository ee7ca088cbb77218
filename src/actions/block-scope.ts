import { createContext, useContext } from 'react';
import type { Place } from '../registry/extensions.ts';

/** The block that a component is drawn in. */
export interface BlockScope {
  key: string;
  block: Place['block'];
  /** The field that identifies one of its rows. */
  rowKey: string;
  /** The props that a request from this block reloads. */
  reloadProps: string[];
}

export const BlockScopeContext = createContext<BlockScope | undefined>(undefined);

export function useBlockScope(): BlockScope | undefined {
  return useContext(BlockScopeContext);
}
