import { Menu } from 'lucide';
import { useState, type ReactNode } from 'react';
import { navigation as navigationProp, type Navigation } from '../../contract/navigation.ts';
import { searchSettings } from '../../contract/panels.ts';
import { useTranslator } from '../../i18n/react/context.ts';
import { cx } from '../../lib/cx.ts';
import { useClient } from '../../providers/client-context.ts';
import { useSharedProp } from '../../providers/page-source.tsx';
import type { ShellProps } from '../../registry/registries.ts';
import { buttonClass } from '../../ui/button.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { ErrorBoundary } from '../../ui/error-boundary.tsx';
import { IconButton } from '../../ui/icon-button.tsx';
import { onDemand } from '../../ui/on-demand.tsx';
import { AppearanceSwitch } from '../navigation/appearance-switch.tsx';
import { AdminTabs, FilterTabs } from '../navigation/page-tabs.tsx';
import { Sidebar } from '../navigation/sidebar.tsx';
import { UserMenu } from '../navigation/user-menu.tsx';
import { HelpButton } from './help-button.tsx';
import { Branding, FILLS_WINDOW, PageContent, PageHeader } from './parts.tsx';

const SearchButton = onDemand(
  () => import('../search/button.tsx'),
  () => <span className="size-8" />,
);

/** Serves `basic` too: every extra part shows only when the backend sends it. */
export function ProductShell({ contract, children }: ShellProps): ReactNode {
  const sent = useSharedProp('navigation', navigationProp);
  const navigation = sent && sent.tree.length + sent.footer.length > 0 ? sent : undefined;
  const search = useSharedProp('lodgerSearch', searchSettings);
  const { isEmbedded } = useClient().router;

  const trailing = (
    <>
      {search && !isEmbedded && (
        // The page can do without it.
        <ErrorBoundary resetKey={search.href} fallback={() => null}>
          <SearchButton href={search.href} />
        </ErrorBoundary>
      )}
      <HelpButton fallback={contract.help} />
      {!navigation && (
        <AppearanceSwitch isIconOnly className={buttonClass({ intent: 'ghost', size: 'icon' })} />
      )}
      <UserMenu />
    </>
  );

  return (
    <div className={cx('flex', FILLS_WINDOW)}>
      {navigation && (
        <div className="hidden w-56 shrink-0 border-e bg-sidebar @4xl/page:block">
          <div className="sticky top-(--host-header-height) flex h-[var(--page-height,calc(100dvh-var(--host-header-height,0px)))] flex-col">
            <Branding contract={contract} className="min-h-12 px-4.5 pt-4" />
            <Sidebar navigation={navigation} />
          </div>
        </div>
      )}
      <div className="group/main @container min-w-0 flex-1">
        <PageHeader
          page={contract.page}
          leading={navigation && <Drawer navigation={navigation} contract={contract} />}
          trailing={trailing}
        />
        <div className="-mt-1 mb-5 space-y-1 group-has-[[data-layout][data-bleed]]/main:-mb-px empty:hidden">
          <AdminTabs />
          <FilterTabs page={contract.page} />
        </div>
        <PageContent>{children}</PageContent>
      </div>
    </div>
  );
}

/** The sidebar, where the page is too narrow to keep it in sight. */
function Drawer({
  navigation,
  contract,
}: { navigation: Navigation } & Pick<ShellProps, 'contract'>): ReactNode {
  const { ui, label } = useTranslator();
  const [isOpen, setOpen] = useState(false);
  const close = (): void => setOpen(false);
  return (
    <>
      <IconButton
        size="icon"
        name={ui('shell.open_navigation')}
        aria-haspopup="dialog"
        shapes={Menu}
        iconClassName="size-4.5"
        className="-ms-1.5 @4xl/page:hidden"
        onClick={() => setOpen(true)}
      />
      {isOpen && (
        <Dialog
          side="start"
          title={label(contract.resources.branding?.appName) || ui('shell.navigation')}
          onClose={close}
        >
          <Sidebar navigation={navigation} onNavigate={close} />
        </Dialog>
      )}
    </>
  );
}
