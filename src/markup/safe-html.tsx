import { useLayoutEffect, useRef, type MouseEvent, type ReactNode } from 'react';
import { useFollowLink } from '../links/link.tsx';
import { sanitize } from './sanitize.ts';

/** Markup from a backend, sanitised, with its links followed as visits. It brings DOMPurify, so load it on demand. */
export function SafeHtml({ html, className }: { html: string; className?: string }): ReactNode {
  const ref = useRef<HTMLDivElement>(null);
  const follow = useFollowLink();
  // As nodes, because markup that is written out and parsed again can change its meaning.
  useLayoutEffect(() => ref.current?.replaceChildren(sanitize(html)), [html]);

  function onClick(event: MouseEvent): void {
    const anchor = event.target instanceof Element ? event.target.closest('a') : null;
    if (anchor) follow(event, anchor);
  }

  return <div ref={ref} role="presentation" className={className} onClick={onClick} />;
}
