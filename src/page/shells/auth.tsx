import type { ReactNode } from 'react';
import { ActionButtons } from '../../actions/action-button.tsx';
import { cx } from '../../lib/cx.ts';
import type { ShellProps } from '../../registry/registries.ts';
import { Branding, FILLS_WINDOW, PageSubtitle, PageTitle } from './parts.tsx';

export default function AuthShell({ contract, children }: ShellProps): ReactNode {
  const { page } = contract;
  return (
    <div className={cx('flex flex-col items-center justify-center gap-5 px-4 py-10', FILLS_WINDOW)}>
      <Branding contract={contract} className="text-base" />
      {/* This card is the only edge: the panels inside lose theirs. */}
      <div className="w-full max-w-sm rounded-xl border bg-card p-2 shadow-xs [--gutter:0px] **:data-panel:border-0">
        <div className="space-y-1 px-4 pt-4">
          <PageTitle page={page} />
          <PageSubtitle page={page} />
        </div>
        <div className="@container">{children}</div>
      </div>
      {page.actions.length > 0 && (
        <div className="flex flex-wrap justify-center gap-2">
          <ActionButtons actions={page.actions} />
        </div>
      )}
    </div>
  );
}
