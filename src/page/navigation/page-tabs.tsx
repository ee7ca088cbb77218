import type { ReactNode } from 'react';
import type { Label } from '../../contract/label.ts';
import type { Page } from '../../contract/page.ts';
import { adminTabs } from '../../contract/panels.ts';
import { useTranslator } from '../../i18n/react/context.ts';
import { Link } from '../../links/link.tsx';
import { useHost, usePageUrl, useSharedProp } from '../../providers/page-source.tsx';
import { TAB, TAB_LIST } from '../../ui/tab-look.ts';

/** The query parameter of a filter tab that has no `href` of its own. */
const FILTER_TAB_PARAM = 'tab';

export function AdminTabs(): ReactNode {
  const { ui } = useTranslator();
  const { items = [], active } = useSharedProp('admin_tabs', adminTabs) ?? {};
  return <LinkTabs name={ui('shell.sections')} tabs={items} active={active} />;
}

export function FilterTabs({ page: { filterTabs, activeFilterTab } }: Pick<Page, 'page'>): ReactNode {
  const { ui } = useTranslator();
  const pageUrl = usePageUrl();
  const { tableParams } = useHost();

  const tabs = filterTabs.map((tab) => {
    const query = new URLSearchParams(pageUrl.search);
    query.set(FILTER_TAB_PARAM, tab.key);
    // Another set of rows starts at its first page.
    query.delete(tableParams.page);
    return { ...tab, href: tab.href ?? `${pageUrl.pathname}?${query.toString()}` };
  });
  const asked = tabs.find(({ key }) => key === pageUrl.searchParams.get(FILTER_TAB_PARAM));
  return (
    <LinkTabs name={ui('shell.filters')} tabs={tabs} active={activeFilterTab ?? (asked ?? tabs[0])?.key} />
  );
}

interface LinkTabsProps {
  name: string;
  tabs: readonly { key?: string; label: Label; href: string; badge?: string }[];
  active: string | undefined;
}

function LinkTabs({ name, tabs, active }: LinkTabsProps): ReactNode {
  const { label } = useTranslator();
  if (tabs.length === 0) return null;
  return (
    <nav aria-label={name} className={`${TAB_LIST} px-(--gutter)`}>
      {tabs.map(({ key, href, badge, label: text }, index) => (
        <Link
          key={index}
          href={href}
          aria-current={key !== undefined && key === active ? 'page' : undefined}
          className={TAB}
        >
          <span>{label(text)}</span>
          {badge !== undefined && (
            <span className="rounded-full bg-foreground/6 px-1.5 text-xs text-muted-foreground tabular-nums">
              {badge}
            </span>
          )}
        </Link>
      ))}
    </nav>
  );
}
