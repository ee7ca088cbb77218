import { useLayoutEffect, useState, type ComponentType, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { Root, Surface } from '../providers/surface.tsx';
import { openShadowRoot } from './shadow-root.ts';

/**
 * A component that draws at the end of the body while the host hides `mount`, as in a collapsed widget. A toast
 * there would be missed, and a modal dialog would freeze the page unseen.
 */
export function whileHidden(mount: HTMLElement): ComponentType<{ children: ReactNode }> {
  return function InSight({ children }): ReactNode {
    const [container, setContainer] = useState<HTMLElement>();

    useLayoutEffect(() => {
      let shown: AbortController | undefined;
      const observer = new ResizeObserver(() => {
        const isHidden = mount.isConnected && mount.getClientRects().length === 0;
        if (isHidden === (shown !== undefined)) return;
        shown?.abort();
        shown = isHidden ? new AbortController() : undefined;
        setContainer(shown && openInBody(shown.signal));
      });
      observer.observe(mount);
      return () => {
        observer.disconnect();
        shown?.abort();
      };
    }, []);

    if (!container) return children;
    return createPortal(
      <Root>
        <Surface>{children}</Surface>
      </Root>,
      container,
    );
  };
}

function openInBody(ended: AbortSignal): HTMLElement {
  const holder = document.body.appendChild(document.createElement('div'));
  ended.addEventListener('abort', () => holder.remove());
  return openShadowRoot(holder, [], ended);
}
