import { ChevronRight, ExternalLink } from 'lucide';
import type { ReactNode } from 'react';
import { read } from '../../contract/read.ts';
import { useTranslator } from '../../i18n/react/context.ts';
import { cx } from '../../lib/cx.ts';
import { safeUrl } from '../../lib/url.ts';
import { Link } from '../../links/link.tsx';
import type { BlockProps } from '../../registry/registries.ts';
import { EmptyMessage } from '../../ui/empty-message.tsx';
import { Glyph } from '../../ui/icons/glyph.tsx';
import { Icon } from '../../ui/icons/icon.tsx';
import { Panel } from '../../ui/panel.tsx';
import { defineBlock } from '../shared/define-block.tsx';
import { withListKeys } from '../shared/list-keys.ts';
import { linkList, linkListHints, type LinkItem, type LinkListData } from './reader.ts';

export default defineBlock(linkList, LinkList);

function LinkList({ block: { data, meta } }: BlockProps<LinkListData>): ReactNode {
  const { borderless, dense } = read(linkListHints, meta).value ?? {};
  const items = data.items.filter((item) => item.href);
  const rowClass = cx(borderless ? 'rounded-md px-2' : 'px-4', dense ? 'py-1' : 'py-2.5');

  const content =
    items.length === 0 ? (
      <EmptyMessage />
    ) : (
      <ul className={cx('text-ui', !borderless && 'divide-y')}>
        {withListKeys(items, (item) => item.href).map((item) => (
          <Row key={item.listKey} item={item} className={rowClass} />
        ))}
      </ul>
    );
  return borderless ? content : <Panel className="overflow-hidden">{content}</Panel>;
}

function Row({ item, className }: { item: LinkItem; className: string }): ReactNode {
  const { label } = useTranslator();
  const { href, icon, description, trailing, external, active } = item;
  const isLink = safeUrl(href) !== undefined;
  return (
    <li>
      <Link
        href={href}
        external={external}
        aria-current={active ? 'page' : undefined}
        className={cx(
          'flex items-start gap-2.5 -outline-offset-2 transition-colors',
          active ? 'bg-accent-strong/10 text-accent-strong' : isLink && 'hover:bg-muted',
          className,
        )}
      >
        {icon && <Icon name={icon} className={cx('mt-0.5 size-4', !active && 'text-muted-foreground')} />}
        <span className="min-w-0 flex-1">
          <bdi className="font-medium">{label(item.label) || href}</bdi>
          {description && (
            <span className="block text-muted-foreground">
              <bdi>{label(description)}</bdi>
            </span>
          )}
        </span>
        {trailing && <bdi className="max-w-1/2 text-muted-foreground tabular-nums">{label(trailing)}</bdi>}
        {isLink && (
          <Glyph
            shapes={external ? ExternalLink : ChevronRight}
            className="mt-0.5 size-4 text-muted-foreground rtl:-scale-x-100"
          />
        )}
      </Link>
    </li>
  );
}
