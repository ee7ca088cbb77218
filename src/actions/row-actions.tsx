import type { ReactNode } from 'react';
import type { Action } from '../contract/action.ts';
import { holds, type Condition } from '../contract/condition.ts';
import { own, toText, type Dictionary } from '../lib/values.ts';
import { ActionButton } from './action-button.tsx';
import { useBlockScope } from './block-scope.ts';

interface RowActionsProps {
  actions: readonly Action[];
  row?: Dictionary;
  /** The id of the text that names the row. */
  describedBy?: string;
}

/** The actions of one table row or card, each under its conditions. */
export function RowActions({ actions, row, describedBy }: RowActionsProps): ReactNode {
  const only = useBlockScope()?.reloadProps;
  const when = (condition: Condition | undefined): boolean =>
    condition !== undefined && holds(condition, row ?? {});

  return actions.map((action, index) => {
    if (action.visible_when && !when(action.visible_when)) return null;
    const asIcon = action.variant === 'icon' && action.icon !== undefined;
    const iconIntent = action.intent === 'danger' ? 'ghostDanger' : 'ghost';
    return (
      <ActionButton
        key={`${action.id}:${index}`}
        action={{
          ...action,
          disabled: action.disabled || when(action.disabled_when),
          loading: action.loading || when(action.loading_when),
        }}
        row={row}
        only={only}
        size={asIcon ? 'icon-sm' : 'sm'}
        intent={asIcon ? iconIntent : action.intent}
        reason={toText(own(row ?? {}, action.disabled_reason_field ?? ''))}
        describedBy={describedBy}
        className="whitespace-nowrap"
      />
    );
  });
}
