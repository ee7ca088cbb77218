import type { ComponentType, ReactNode } from 'react';
import { useHost } from '../providers/page-source.tsx';
import { ErrorBoundary } from '../ui/error-boundary.tsx';

export interface DebugProps {
  contract: unknown;
}

/** Set with the built-in shells, since the checks know every block and so belong to a later layer. */
export const debugMode: { Notice?: ComponentType<DebugProps> } = {};

/** In the host's debug mode, what may be a mistake in the page. The page works without it. */
export function DebugSlot({ contract }: DebugProps): ReactNode {
  const { Notice } = debugMode;
  return (
    useHost().debug &&
    Notice && (
      <ErrorBoundary resetKey={contract} fallback={() => null}>
        <Notice contract={contract} />
      </ErrorBoundary>
    )
  );
}
