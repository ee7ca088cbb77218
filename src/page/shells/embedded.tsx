import { ArrowLeft } from 'lucide';
import { createContext, useContext, type ReactNode } from 'react';
import { ActionButtons } from '../../actions/action-button.tsx';
import { useTranslator } from '../../i18n/react/context.ts';
import { useClient } from '../../providers/client-context.ts';
import type { ShellProps } from '../../registry/registries.ts';
import { goBack } from '../../transport/unsaved.ts';
import { IconButton } from '../../ui/icon-button.tsx';
import { FilterTabs } from '../navigation/page-tabs.tsx';

/** Whether a link has led the embedded app away from another of its pages. */
export const HasFormerContext = createContext(false);

/**
 * Stands in for the shell of an embedded page, whose place and title are the host's. It keeps what the page cannot do
 * without: its actions, its filter tabs, and a way back, since the browser's own would leave the host's page.
 */
export function EmbeddedFrame({ contract: { page }, children }: ShellProps): ReactNode {
  const { ui, label } = useTranslator();
  const client = useClient();
  const hasFormer = useContext(HasFormerContext);
  return (
    <div className="@container grid grid-cols-1 gap-3 [--gutter:0px]">
      <div className="flex flex-wrap items-center justify-end gap-2 empty:hidden">
        {hasFormer && (
          <div className="flex min-w-0 flex-1 basis-40 items-center gap-1">
            <IconButton
              name={ui('common.back')}
              shapes={ArrowLeft}
              iconClassName="size-4 rtl:-scale-x-100"
              onClick={() => goBack(client)}
            />
            <h2
              data-page-title=""
              className="min-w-0 scroll-mt-[calc(var(--host-header-height,0px)+1rem)] font-semibold"
            >
              <bdi>{label(page.title)}</bdi>
            </h2>
          </div>
        )}
        <ActionButtons actions={page.actions} size="sm" />
      </div>
      <FilterTabs page={page} />
      {children}
    </div>
  );
}
