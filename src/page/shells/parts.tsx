import type { ReactNode } from 'react';
import { ActionButtons } from '../../actions/action-button.tsx';
import { Pills, useResolvers } from '../../actions/resolved.tsx';
import type { Page } from '../../contract/page.ts';
import { useTranslator } from '../../i18n/react/context.ts';
import { Icon } from '../../ui/icons/icon.tsx';
import { Picture } from '../../ui/picture.tsx';
import { Breadcrumbs } from '../navigation/breadcrumbs.tsx';

/** The height of the window below the host's bar. An embedded app is as tall as its content. */
export const FILLS_WINDOW = 'min-h-[var(--page-height,calc(100dvh-var(--host-header-height,0px)))]';

interface PageHeaderProps extends Pick<Page, 'page'> {
  /** Before the title, such as the drawer's button. */
  leading?: ReactNode;
  /** At the very end, such as help and the user menu. */
  trailing: ReactNode;
}

/** One row when there is room; otherwise the actions move to a row of their own. */
export function PageHeader({ page, leading, trailing }: PageHeaderProps): ReactNode {
  const badges = useResolvers('page').badges(page.badge ? [page.badge] : []);
  return (
    <div className="flex flex-wrap items-start gap-x-2 gap-y-3 px-(--gutter) py-4">
      {leading}
      <div className="min-w-0 flex-1 basis-0 @2xl:min-w-64">
        <Breadcrumbs items={page.breadcrumbs} />
        <div className="flex min-h-8 flex-wrap items-center gap-x-2">
          {page.icon && <Icon name={page.icon} className="size-5 text-muted-foreground" />}
          <PageTitle page={page} />
          <Pills badges={badges} />
        </div>
        <PageSubtitle page={page} />
      </div>
      {page.actions.length > 0 && (
        <div className="flex basis-full flex-wrap gap-2 @max-2xl:order-last @2xl:max-w-[calc(100%-25rem)] @2xl:basis-auto @2xl:justify-end">
          <ActionButtons actions={page.actions} />
        </div>
      )}
      <div className="flex items-center gap-1 empty:hidden">{trailing}</div>
    </div>
  );
}

export function PageTitle({ page }: Pick<Page, 'page'>): ReactNode {
  const title = useTranslator().label(page.title);
  return (
    title && (
      <h1 className="min-w-0 text-xl font-semibold tracking-tight">
        <bdi>{title}</bdi>
      </h1>
    )
  );
}

export function PageSubtitle({ page }: Pick<Page, 'page'>): ReactNode {
  const subtitle = useTranslator().label(page.subtitle);
  return (
    subtitle && (
      <p className="text-ui text-muted-foreground">
        <bdi>{subtitle}</bdi>
      </p>
    )
  );
}

/** The layout's place. A full-bleed block takes the gutter back. */
export function PageContent({ children }: { children: ReactNode }): ReactNode {
  return (
    <div className="px-(--gutter) pb-8">
      <div className="@container">{children}</div>
    </div>
  );
}

export function Branding({ contract, className }: { contract: Page; className: string }): ReactNode {
  const { branding } = contract.resources;
  const name = useTranslator().label(branding?.appName);
  const logo = branding?.logoCompactUrl ?? branding?.logoUrl;
  if (!name && !logo) return null;
  return (
    <div className={`flex items-center gap-2.5 font-semibold ${className}`}>
      <Picture src={logo} alt="" className="h-6 max-w-28 object-contain" />
      <span className="min-w-0">{name}</span>
    </div>
  );
}
