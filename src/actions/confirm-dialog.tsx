import type { ReactNode } from 'react';
import type { Action, Confirmation } from '../contract/action.ts';
import { useTranslator } from '../i18n/react/context.ts';
import { fillText } from '../lib/url.ts';
import { Button } from '../ui/button.tsx';
import { AlertDialog } from '../ui/dialog.tsx';
import type { ActionSubject } from './address.ts';

export interface Question {
  action: Action;
  confirmation: Confirmation;
  subject: ActionSubject;
  phase: 'asking' | 'sending' | 'waiting';
  answer: (isConfirmed: boolean) => void;
}

export function ConfirmDialog({ question, onClose }: { question: Question; onClose: () => void }): ReactNode {
  const { action, confirmation, subject, phase, answer } = question;
  const { ui, label, format } = useTranslator();

  const values = subject.selection ? { count: format.number(subject.selection.count) } : subject.row;
  const fill = (text: string): string => (values ? fillText(text, values) : text);
  const title = fill(label(confirmation.title)) || label(action.label) || ui('common.confirm');
  const message =
    phase === 'waiting'
      ? label(confirmation.waitingMessage) || ui('action.waiting')
      : fill(label(confirmation.message)) || ui('action.confirm_message');
  const isDangerous = confirmation.variant === 'danger' || action.intent === 'danger';

  return (
    <AlertDialog title={title} message={message} onClose={onClose}>
      {/* Once the request has gone, there is nothing left to cancel. */}
      <Button onClick={onClose}>
        {phase === 'asking' ? label(confirmation.cancelLabel) || ui('common.cancel') : ui('common.close')}
      </Button>
      <Button
        intent={isDangerous ? 'destructive' : 'primary'}
        busy={phase !== 'asking'}
        onClick={() => answer(true)}
      >
        {label(confirmation.confirmLabel) || ui('common.confirm')}
      </Button>
    </AlertDialog>
  );
}
