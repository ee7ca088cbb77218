import { ChevronLeft } from 'lucide';
import { useEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import { currentTrail, type Navigation, type NavigationNode } from '../../contract/navigation.ts';
import { useTranslator } from '../../i18n/react/context.ts';
import { cx } from '../../lib/cx.ts';
import { usePageUrl } from '../../providers/page-source.tsx';
import { Glyph } from '../../ui/icons/glyph.tsx';
import { AppearanceSwitch } from './appearance-switch.tsx';
import { NAV_ROW, NavList } from './nav-list.tsx';

interface SidebarProps {
  navigation: Navigation;
  /** Called when a link is followed, so that a drawer can close. */
  onNavigate?: () => void;
}

export function Sidebar({ navigation, onNavigate }: SidebarProps): ReactNode {
  const { ui, label } = useTranslator();
  const { href } = usePageUrl();
  const trail = useMemo(() => currentTrail(navigation, href), [navigation, href]);
  const [entered, setEntered] = useDrilldown(navigation, trail);
  const section = entered.at(-1);

  // The control that was used is replaced, so the focus needs somewhere to go.
  const listRef = useRef<HTMLDivElement>(null);
  const wantsFocus = useRef(false);
  useEffect(() => {
    if (wantsFocus.current) listRef.current?.querySelector<HTMLElement>('a, button')?.focus();
    wantsFocus.current = false;
  });
  const move = (nodes: NavigationNode[]): void => {
    wantsFocus.current = true;
    setEntered(nodes);
  };
  const shared = { trail, onNavigate, onDrillDown: (node: NavigationNode) => move([...entered, node]) };

  return (
    <nav aria-label={ui('shell.navigation')} className="flex min-h-0 flex-1 flex-col">
      <div ref={listRef} className="min-h-0 flex-1 overflow-y-auto p-2.5">
        {section && (
          <button type="button" className={cx(NAV_ROW, 'mb-1.5')} onClick={() => move(entered.slice(0, -1))}>
            <Glyph shapes={ChevronLeft} className="size-4 rtl:-scale-x-100" />
            <span className="sr-only">{`${ui('common.back')}: `}</span>
            <span className="min-w-0 font-semibold text-foreground">{label(section.label)}</span>
            {section.statusColor && (
              <span
                className="size-2 shrink-0 rounded-full"
                style={{ backgroundColor: section.statusColor }}
              />
            )}
          </button>
        )}
        <NavList key={section?.key} nodes={section?.children ?? navigation.tree} {...shared} />
      </div>
      <div className="flex flex-col gap-0.5 border-t p-2.5">
        {navigation.footer.length > 0 && <NavList nodes={navigation.footer} {...shared} />}
        <AppearanceSwitch className={NAV_ROW} />
      </div>
    </nav>
  );
}

/** The drill-down groups entered: the backend's, until the reader moves, and again on each new page. */
function useDrilldown(
  navigation: Navigation,
  trail: readonly NavigationNode[],
): [NavigationNode[], (nodes: NavigationNode[]) => void] {
  const onTrail = trail.filter((node) => node.drilldown && node.children.length > 0).map(({ key }) => key);
  const sent = navigation.drilldownStack.length > 0 ? navigation.drilldownStack : onTrail;
  const place = JSON.stringify([sent, trail.at(-1)?.key]);
  const [chosen, setChosen] = useState<{ place: string; keys: string[] }>();
  if (chosen && chosen.place !== place) setChosen(undefined);

  const all = withDescendants([...navigation.tree, ...navigation.footer]);
  const entered = (chosen?.keys ?? sent).flatMap(
    (key) => all.find((node) => node.key === key && node.children.length > 0) ?? [],
  );
  return [entered, (nodes) => setChosen({ place, keys: nodes.map(({ key }) => key) })];
}

function withDescendants(nodes: readonly NavigationNode[]): NavigationNode[] {
  return nodes.flatMap((node) => [node, ...withDescendants(node.children)]);
}
