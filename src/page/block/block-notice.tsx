import type { ReactNode } from 'react';
import { useTranslator } from '../../i18n/react/context.ts';
import { Button } from '../../ui/button.tsx';
import { Notice } from '../../ui/notice.tsx';

interface BlockNoticeProps {
  blockKey: string;
  cause: string;
  /** The rest of the block is drawn below the notice. */
  isPartial?: boolean;
  onRetry?: () => void;
}

export function BlockNotice({ blockKey, cause, isPartial, onRetry }: BlockNoticeProps): ReactNode {
  const { ui } = useTranslator();
  const retry = onRetry && (
    <Button size="sm" onClick={onRetry}>
      {ui('common.retry')}
    </Button>
  );
  return (
    <div data-block-notice="" className="not-last:mb-2">
      <Notice
        role="alert"
        tone={isPartial ? 'warning' : 'danger'}
        title={ui(isPartial ? 'fault.block_part' : 'fault.block', { key: blockKey })}
        control={retry}
      >
        <bdi>{cause}</bdi>
      </Notice>
    </div>
  );
}
