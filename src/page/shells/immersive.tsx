import type { ReactNode } from 'react';
import { safeUrl } from '../../lib/url.ts';
import { useClient } from '../../providers/client-context.ts';
import { usePageSource } from '../../providers/page-source.tsx';
import type { ShellProps } from '../../registry/registries.ts';
import { goBack } from '../../transport/unsaved.ts';
import { CloseButton } from '../../ui/dialog.tsx';
import { HelpButton } from './help-button.tsx';
import { FILLS_WINDOW, PageContent, PageHeader } from './parts.tsx';

export function ImmersiveShell({ contract, children }: ShellProps): ReactNode {
  const client = useClient();
  const { visit } = usePageSource();
  // The last breadcrumb often names the page itself, and then has no address.
  const url = safeUrl(contract.page.breadcrumbs.findLast(({ href }) => href)?.href);
  const close = (): void => (url ? void visit({ url }) : goBack(client));
  return (
    <ClosableFrame contract={contract} onClose={close}>
      {children}
    </ClosableFrame>
  );
}

export function ClosableFrame({
  contract,
  children,
  onClose,
}: ShellProps & { onClose: () => void }): ReactNode {
  const trailing = (
    <>
      <HelpButton fallback={contract.help} />
      <CloseButton onClick={onClose} />
    </>
  );
  return (
    <div className={FILLS_WINDOW}>
      <div className="mb-5 border-b bg-card">
        <PageHeader page={contract.page} trailing={trailing} />
      </div>
      <PageContent>{children}</PageContent>
    </div>
  );
}
