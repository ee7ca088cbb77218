import type { ReactNode } from 'react';
import { ActionButton } from '../../actions/action-button.tsx';
import { useBlockScope } from '../../actions/block-scope.ts';
import type { Action } from '../../contract/action.ts';
import { useTranslator } from '../../i18n/react/context.ts';
import { Button } from '../../ui/button.tsx';
import type { Selection } from './selection.ts';

interface BulkBarProps {
  actions: readonly Action[];
  selection: Selection;
  total: number;
}

const SHOWN =
  'sticky bottom-0 z-10 flex flex-wrap items-center gap-x-1 gap-y-2 border-t bg-card px-3 py-2 last:rounded-b-lg';

/** Below the rows, so that they do not move when it appears, and held in view while they scroll. */
export function BulkBar({ actions, selection, total }: BulkBarProps): ReactNode {
  const { ui, format } = useTranslator();
  const only = useBlockScope()?.reloadProps;
  const { count, clear, selectAll } = selection;
  return (
    <div className={count > 0 ? SHOWN : undefined}>
      <p role="status" className="font-medium tabular-nums">
        {count > 0 ? ui('table.selected', { count: format.number(count) }) : ''}
      </p>
      {count > 0 && (
        <>
          {selectAll && (
            <Button intent="link" size="sm" onClick={selectAll}>
              {ui('table.select_all', { count: format.number(total) })}
            </Button>
          )}
          <Button intent="link" size="sm" className="me-auto" onClick={clear}>
            {ui('table.clear_selection')}
          </Button>
          <div className="flex flex-wrap gap-2">
            {actions.map((action, index) => (
              <ActionButton
                key={`${action.id}:${index}`}
                action={action}
                selection={selection}
                only={only}
                size="sm"
                onFinish={(outcome) => outcome === 'done' && clear()}
              />
            ))}
          </div>
        </>
      )}
    </div>
  );
}
