import { ChevronRight } from 'lucide';
import { useState, type ReactNode } from 'react';
import type { NavigationNode } from '../../contract/navigation.ts';
import { useTranslator } from '../../i18n/react/context.ts';
import { cx } from '../../lib/cx.ts';
import { own } from '../../lib/values.ts';
import { Link } from '../../links/link.tsx';
import { Glyph } from '../../ui/icons/glyph.tsx';
import { Icon } from '../../ui/icons/icon.tsx';

const ENTITY_ICONS: Readonly<Record<string, string>> = {
  category: 'folder',
  certificate: 'award',
  compliance: 'shield-check',
  condition: 'git-branch',
  connector: 'plug',
  course: 'graduation-cap',
  form: 'file-text',
  instancegroup: 'layers',
  offering: 'tag',
  order: 'shopping-cart',
  segment: 'filter',
  workflow: 'workflow',
};

export const NAV_ROW =
  'flex min-h-8 w-full min-w-0 items-center gap-2.5 rounded-md px-2 text-start text-ui text-muted-foreground -outline-offset-2 transition-colors hover:bg-foreground/5 hover:text-foreground aria-[current=page]:bg-foreground/7 aria-[current=page]:font-medium aria-[current=page]:text-foreground';

interface NavListProps {
  nodes: readonly NavigationNode[];
  /** From the top of the tree down to the current node. */
  trail: readonly NavigationNode[];
  onDrillDown: (node: NavigationNode) => void;
  onNavigate?: () => void;
  className?: string;
}

export function NavList({ nodes, className, ...shared }: NavListProps): ReactNode {
  return (
    <ul className={cx('flex flex-col gap-0.5', className)}>
      {nodes.map((node, index) => (
        <NavItem key={`${node.key}:${index}`} node={node} {...shared} />
      ))}
    </ul>
  );
}

function NavItem({ node, ...shared }: Omit<NavListProps, 'nodes'> & { node: NavigationNode }): ReactNode {
  const { label } = useTranslator();
  const isOnTrail = shared.trail.includes(node);
  const [isOpen, setOpen] = useState(node.defaultOpen || isOnTrail);
  const [wasOnTrail, setWasOnTrail] = useState(isOnTrail);
  if (isOnTrail !== wasOnTrail) {
    setWasOnTrail(isOnTrail);
    if (isOnTrail) setOpen(true);
  }

  const isGroup = node.children.length > 0;
  const drillsDown = isGroup && node.drilldown;
  const folds = isGroup && node.collapsible && !drillsDown;
  const content = <NavContent node={node} isCurrent={shared.trail.at(-1) === node} />;
  const chevron = (
    <Glyph
      shapes={ChevronRight}
      className={cx('size-3.5 transition-transform', folds && isOpen ? 'rotate-90' : 'rtl:-scale-x-100')}
    />
  );
  const toggle = drillsDown
    ? { onClick: () => shared.onDrillDown(node) }
    : { onClick: () => setOpen(!isOpen), 'aria-expanded': isOpen };

  if (isGroup && !node.href && !folds && !drillsDown) {
    return (
      <li className="not-first:mt-3">
        <div className="flex min-h-7 items-center gap-2 px-2 text-xs font-medium text-muted-foreground">
          <span className="min-w-0 flex-1 truncate">{label(node.label)}</span>
          <NavBadge node={node} />
        </div>
        <NavList nodes={node.children} {...shared} />
      </li>
    );
  }

  return (
    <li>
      {node.href || !isGroup ? (
        <div className="flex">
          <Link
            href={node.href}
            target={node.target}
            aria-current={shared.trail.at(-1) === node ? 'page' : undefined}
            className={NAV_ROW}
            onClick={drillsDown ? toggle.onClick : shared.onNavigate}
          >
            {content}
            {drillsDown && chevron}
          </Link>
          {folds && (
            <button
              type="button"
              aria-label={label(node.label)}
              className={cx(NAV_ROW, 'max-w-fit')}
              {...toggle}
            >
              {chevron}
            </button>
          )}
        </div>
      ) : (
        <button type="button" className={NAV_ROW} {...toggle}>
          {content}
          {chevron}
        </button>
      )}
      {isGroup && !drillsDown && (isOpen || !folds) && (
        <NavList nodes={node.children} {...shared} className="ms-4 mt-0.5 border-s ps-2" />
      )}
    </li>
  );
}

function NavContent({ node, isCurrent }: { node: NavigationNode; isCurrent: boolean }): ReactNode {
  const text = useTranslator().label(node.label);
  const icon = node.icon ?? own(ENTITY_ICONS, node.entityType ?? '');
  return (
    <>
      {icon && <Icon name={icon} className={cx('size-4', isCurrent && 'text-accent-strong')} />}
      <span className="min-w-0 flex-1 py-1.5">{text}</span>
      <NavBadge node={node} />
    </>
  );
}

function NavBadge({ node: { badge, badgeVariant } }: { node: NavigationNode }): ReactNode {
  if (badge === undefined) return null;
  const look =
    badgeVariant === 'alert' && 'rounded-full bg-destructive px-1.5 font-medium text-destructive-foreground';
  return <span className={cx('shrink-0 text-xs tabular-nums', look)}>{badge}</span>;
}
