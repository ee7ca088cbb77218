import type { ReactNode, Ref } from 'react';
import { useTranslator } from '../i18n/react/context.ts';
import { Panel } from './panel.tsx';

/** Stands in for a block whose data or code is on its way. */
export function Skeleton({ ref }: { ref?: Ref<HTMLDivElement> }): ReactNode {
  const { ui } = useTranslator();
  return (
    <Panel ref={ref} role="status" aria-busy className="h-full p-4">
      <span className="sr-only">{ui('common.loading')}</span>
      <div className="animate-pulse space-y-3">
        <div className="h-3 w-1/3 rounded-sm bg-border" />
        <div className="h-3 w-5/6 rounded-sm bg-muted" />
        <div className="h-3 w-2/3 rounded-sm bg-muted" />
      </div>
    </Panel>
  );
}
