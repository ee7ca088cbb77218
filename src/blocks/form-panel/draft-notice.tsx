import type { ReactNode } from 'react';
import { useTranslator } from '../../i18n/react/context.ts';
import { Button } from '../../ui/button.tsx';
import { Notice } from '../../ui/notice.tsx';
import type { Recovery } from './use-draft.ts';

export function DraftNotice({
  recovery: { offer, restore, discard },
  onDone,
}: {
  recovery: Recovery;
  onDone: () => void;
}): ReactNode {
  const { ui, format } = useTranslator();
  if (!offer) return null;
  const choose = (choice: () => void) => (): void => {
    choice();
    onDone();
  };
  return (
    <Notice role="status" tone="info">
      <div className="flex flex-wrap items-center gap-x-3 gap-y-2">
        <p className="me-auto">
          <bdi>
            {ui('form.draft', {
              time: format.date(offer.savedAt, { dateStyle: 'medium', timeStyle: 'short' }),
            })}
          </bdi>
        </p>
        <div className="flex gap-2 @md:-my-1">
          <Button size="sm" onClick={choose(restore)}>
            {ui('form.draft.restore')}
          </Button>
          <Button size="sm" intent="ghost" onClick={choose(discard)}>
            {ui('form.discard')}
          </Button>
        </div>
      </div>
    </Notice>
  );
}
