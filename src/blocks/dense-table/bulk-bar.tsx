import type { ReactNode } from 'react';
import type { Action } from '../../contract/action.ts';
import { useTranslator } from '../../i18n/react/context.ts';
import { afterPaint } from './after-paint.tsx';
import type { Selection } from './selection.ts';

const BulkButtons = afterPaint('BulkButtons', true);

export interface BulkBarProps {
  actions: readonly Action[];
  selection: Selection;
  total: number;
}

const SHOWN =
  'sticky bottom-0 z-10 flex flex-wrap items-center gap-x-1 gap-y-2 border-t bg-card px-3 py-2 last:rounded-b-lg';

/** Below the rows, so that they do not move when it appears, and held in view while they scroll. */
export function BulkBar(props: BulkBarProps): ReactNode {
  const { ui, format } = useTranslator();
  const { count } = props.selection;
  return (
    <div className={count > 0 ? SHOWN : undefined}>
      <p role="status" className="font-medium tabular-nums">
        {count > 0 ? ui('table.selected', { count: format.number(count) }) : ''}
      </p>
      {count > 0 && <BulkButtons {...props} />}
    </div>
  );
}
