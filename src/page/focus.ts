import { useEffect, type RefObject } from 'react';
import { useClient } from '../providers/client-context.ts';

/** Outside React, since an app with its own Inertia set-up mounts each page afresh. */
const createShownPage = (): { id?: string } => ({});

/**
 * After a visit, puts the focus on the new page's heading, which a screen reader then reads out. Otherwise it would
 * stay on a link in the menu, or be lost with the link that was followed. The first page leaves it to the browser.
 */
export function useArrivalFocus(ref: RefObject<HTMLElement | null>, pageId: string | undefined): void {
  const client = useClient();
  useEffect(() => {
    if (pageId === undefined) return;
    const shown = client.stateOf(createShownPage);
    const isVisit = shown.id !== undefined && shown.id !== pageId;
    shown.id = pageId;
    const target = ref.current?.querySelector<HTMLElement>('h1, [data-page-title]') ?? ref.current;
    // The user may have gone on to work in the host's page.
    const isElsewhere = ![document.body, (target?.getRootNode() as ShadowRoot | undefined)?.host].includes(
      document.activeElement ?? undefined,
    );
    if (!isVisit || !target || (client.router.isEmbedded && isElsewhere)) return;
    target.style.setProperty('outline', 'none');
    focusInPlace(target);
    if (client.router.isEmbedded) target.scrollIntoView({ block: 'nearest' });
  }, [client, ref, pageId]);
}

/**
 * When the control that has the focus is taken away, as by deleting its row, gives the focus to what stands nearest
 * to its place. The browser would drop it on the body, far from the reader's work.
 */
export function useKeptFocus(ref: RefObject<HTMLElement | null>): void {
  useEffect(() => {
    const page = ref.current;
    if (!page) return undefined;
    let focused: Element | undefined;
    let fallbacks: (Element | null)[] = [];

    function remember({ target }: FocusEvent): void {
      // A dialog hands the focus back to its opener, so that is the one to watch.
      if (!(target instanceof Element) || target.closest('dialog:modal')) return;
      focused = target;
      fallbacks = [];
      for (let outer = target.parentElement; outer; outer = outer.parentElement) {
        fallbacks.push(outer);
        if (outer.matches('tr, li')) fallbacks.push(outer.nextElementSibling, outer.previousElementSibling);
      }
    }

    function handOn(): void {
      if (focused?.isConnected !== false || document.activeElement !== document.body) return;
      const nearest = fallbacks.find((element) => element?.isConnected);
      [focused, fallbacks] = [undefined, []];
      if (nearest instanceof HTMLElement) focusInPlace(nearest);
    }

    // A frame later, so that a block which places the focus itself goes first.
    const observer = new MutationObserver(
      () => focused?.isConnected === false && requestAnimationFrame(handOn),
    );
    // The whole root, since dialogs are drawn beside the page.
    observer.observe(page.getRootNode(), { childList: true, subtree: true });
    page.addEventListener('focusin', remember);
    return () => {
      observer.disconnect();
      page.removeEventListener('focusin', remember);
    };
  }, [ref]);
}

function focusInPlace(target: HTMLElement): void {
  if (target.tabIndex < 0) {
    target.tabIndex = -1;
    // A row fills its table, which would clip a ring outside it.
    target.style.outlineOffset = '-1px';
  }
  target.focus({ preventScroll: true });
}
