import { useCallback, type ComponentProps, type MouseEvent, type ReactNode } from 'react';
import { useTranslator } from '../i18n/react/context.ts';
import { isSameOrigin, safeUrl } from '../lib/url.ts';
import { usePageSource } from '../providers/page-source.tsx';
import { scrollToHash } from './scroll-to-hash.ts';

interface LinkProps extends ComponentProps<'a'> {
  /** Opens in a new tab. */
  external?: boolean;
}

/** A link to an address from a backend. Without a safe address it is plain text. */
export function Link({ href, external, target, children, onClick, ...props }: LinkProps): ReactNode {
  const { ui } = useTranslator();
  const follow = useFollowLink();
  const url = safeUrl(href);
  if (!url) return <span className={props.className?.replace(LINK_CLASS, '')}>{children}</span>;

  const opensTab = external || target === '_blank';
  return (
    <a
      href={url}
      target={opensTab ? '_blank' : target}
      rel={opensTab ? 'noopener noreferrer' : undefined}
      onClick={(event) => {
        onClick?.(event);
        follow(event, event.currentTarget);
      }}
      {...props}
    >
      {children}
      {opensTab && <span className="sr-only">{` (${ui('common.new_tab')})`}</span>}
    </a>
  );
}

/** The look of a link within text. */
export const LINK_CLASS = 'rounded-xs text-accent-strong underline-offset-2 hover:underline';

/** Turns a plain click on an anchor into a visit. Any other click is left to the browser. */
export function useFollowLink(): (event: MouseEvent, anchor: HTMLAnchorElement) => void {
  const { visit } = usePageSource();
  return useCallback(
    (event, anchor) => {
      const href = anchor.getAttribute('href');
      const isModified =
        event.button !== 0 || event.metaKey || event.ctrlKey || event.shiftKey || event.altKey;
      const opensElsewhere = !['', '_self'].includes(anchor.target) || anchor.hasAttribute('download');
      if (!href || event.defaultPrevented || isModified || opensElsewhere || !isSameOrigin(href)) return;

      if (href.startsWith('#') && !scrollToHash(anchor, href)) return;
      event.preventDefault();
      if (!href.startsWith('#')) void visit({ url: href });
    },
    [visit],
  );
}
