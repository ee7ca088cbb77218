import type { ReactNode } from 'react';
import { saving } from '../i18n/messages/saving.ts';
import { useTranslator } from '../i18n/react/context.ts';
import { addOwnText } from '../i18n/shell/own-text.ts';
import { Button } from '../ui/button.tsx';
import { Notice } from '../ui/notice.tsx';

export type ConflictWording = Record<'message' | 'mine' | 'theirs', string>;

/** The question when someone else saved first. */
export function Conflict({
  decide,
  wording,
  children,
}: {
  decide: (isKept: boolean) => void;
  wording?: ConflictWording;
  /** What there is to choose between. */
  children?: ReactNode;
}): ReactNode {
  // Here, so that an app that never saves bundles none of this text.
  addOwnText(saving);
  const { ui } = useTranslator();
  return (
    <Notice role="alert" tone="warning" title={ui('save.conflict.title')}>
      <p>{wording?.message ?? ui('save.conflict')}</p>
      {children}
      <div className="mt-2 flex flex-wrap gap-2">
        <Button size="sm" onClick={() => decide(true)}>
          {wording?.mine ?? ui('save.conflict.mine')}
        </Button>
        <Button size="sm" onClick={() => decide(false)}>
          {wording?.theirs ?? ui('save.conflict.theirs')}
        </Button>
      </div>
    </Notice>
  );
}
