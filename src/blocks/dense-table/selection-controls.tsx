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
}

/** Below the rows, so that they do not move when it appears, and held in view while they scroll. */
export function BulkBar({ actions, selection: { ids, set } }: BulkBarProps): ReactNode {
  const { ui, format } = useTranslator();
  const only = useBlockScope()?.reloadProps;
  const count = ids.length > 0 ? ui('table.selected', { count: format.number(ids.length) }) : '';
  return (
    <div
      className={
        count
          ? 'sticky bottom-0 z-10 flex flex-wrap items-center gap-2 border-t bg-card px-3 py-2 last:rounded-b-lg'
          : undefined
      }
    >
      <p role="status" className="font-medium tabular-nums">
        {count}
      </p>
      {count && (
        <>
          <Button intent="link" size="sm" className="me-auto" onClick={() => set(ids, false)}>
            {ui('table.clear_selection')}
          </Button>
          <div className="flex flex-wrap gap-2">
            {actions.map((action, index) => (
              <ActionButton
                key={`${action.id}:${index}`}
                action={action}
                ids={ids}
                only={only}
                size="sm"
                onFinish={(outcome) => outcome === 'done' && set(ids, false)}
              />
            ))}
          </div>
        </>
      )}
    </div>
  );
}

/** Selects one row, or all that are shown. */
export function SelectBox({
  name,
  ids,
  selection,
}: {
  name: string;
  ids: string[];
  selection: Selection;
}): ReactNode {
  const count = ids.filter(selection.has).length;
  const isAll = count > 0 && count === ids.length;
  return (
    <label className="-my-1 flex py-1 ps-3 pe-1">
      <input
        ref={(input) => {
          if (input) input.indeterminate = count > 0 && !isAll;
        }}
        type="checkbox"
        aria-label={name}
        className="size-4 accent-accent-strong"
        checked={isAll}
        onChange={() => selection.set(ids, !isAll)}
      />
    </label>
  );
}
