import type { ReactNode } from 'react';
import { useTranslator } from '../i18n/react/context.ts';
import { useClient, useStore } from '../providers/client-context.ts';
import { Button } from '../ui/button.tsx';
import { AlertDialog } from '../ui/dialog.tsx';

export function LeaveDialog(): ReactNode {
  const { ui } = useTranslator();
  const answer = useStore(useClient().leaveQuestion);
  return (
    answer && (
      <AlertDialog title={ui('form.leave.title')} message={ui('form.leave')} onClose={() => answer(false)}>
        <Button onClick={() => answer(false)}>{ui('form.leave.stay')}</Button>
        <Button intent="destructive" onClick={() => answer(true)}>
          {ui('form.discard')}
        </Button>
      </AlertDialog>
    )
  );
}
