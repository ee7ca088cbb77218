import type { ReactNode } from 'react';
import { useTranslator } from '../../i18n/react/context.ts';
import { messageOf } from '../../lib/values.ts';
import { loadInFull } from '../../transport/full-load.ts';
import { Button } from '../../ui/button.tsx';
import { Notice } from '../../ui/notice.tsx';

interface BlockNoticeProps {
  blockKey: string;
  cause: string;
  /** The rest of the block is drawn below the notice. */
  isPartial?: boolean;
  onRetry?: () => void;
  retryLabel?: string;
}

export function BlockNotice({
  blockKey,
  cause,
  isPartial,
  onRetry,
  retryLabel,
}: BlockNoticeProps): ReactNode {
  const { ui } = useTranslator();
  const retry = onRetry && (
    <Button size="sm" onClick={onRetry}>
      {retryLabel ?? ui('common.retry')}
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

/** For what a block threw. Code that did not load has usually gone with a deploy, and a reload brings the new one. */
export function CaughtNotice({ blockKey, error }: { blockKey: string; error: unknown }): ReactNode {
  const { ui } = useTranslator();
  const isUnloaded = /dynamically imported module|a module script/.test(messageOf(error));
  if (!isUnloaded) return <BlockNotice blockKey={blockKey} cause={messageOf(error)} />;
  return (
    <BlockNotice
      blockKey={blockKey}
      cause={ui('fault.code')}
      retryLabel={ui('request.reload')}
      onRetry={() => loadInFull()}
    />
  );
}
