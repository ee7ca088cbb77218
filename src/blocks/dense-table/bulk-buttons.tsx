import type { ReactNode } from 'react';
import { ActionButton } from '../../actions/action-button.tsx';
import { useBlockScope } from '../../actions/block-scope.ts';
import { useTranslator } from '../../i18n/react/context.ts';
import { Button } from '../../ui/button.tsx';
import type { BulkBarProps } from './bulk-bar.tsx';

export function BulkButtons({ actions, selection, total }: BulkBarProps): ReactNode {
  const { ui, format } = useTranslator();
  const only = useBlockScope()?.reloadProps;
  const { clear, selectAll } = selection;
  return (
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
  );
}
