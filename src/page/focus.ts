import { useEffect, type RefObject } from 'react';

/** Outside React, since an app with its own Inertia set-up mounts each page afresh. */
let shownPage: string | undefined;

/**
 * After a visit, puts the focus on the new page's heading, which a screen reader then reads out. Otherwise it would
 * stay on a link in the menu, or be lost with the link that was followed. The first page leaves it to the browser.
 */
export function useArrivalFocus(ref: RefObject<HTMLElement | null>, pageId: string | undefined): void {
  useEffect(() => {
    if (pageId === undefined) return;
    const isVisit = shownPage !== undefined && shownPage !== pageId;
    shownPage = pageId;
    const target = ref.current?.querySelector('h1') ?? ref.current;
    if (!isVisit || !target) return;
    target.style.setProperty('outline', 'none');
    focusInPlace(target);
  }, [ref, pageId]);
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
    let heirs: (Element | null)[] = [];

    function remember({ target }: FocusEvent): void {
      // A dialog hands the focus back to its opener, so that is the one to watch.
      if (!(target instanceof Element) || target.closest('dialog:modal')) return;
      focused = target;
      heirs = [];
      for (let outer = target.parentElement; outer; outer = outer.parentElement) {
        heirs.push(outer);
        if (outer.matches('tr, li')) heirs.push(outer.nextElementSibling, outer.previousElementSibling);
      }
    }

    function handOn(): void {
      if (focused?.isConnected !== false || document.activeElement !== document.body) return;
      const heir = heirs.find((element) => element?.isConnected);
      [focused, heirs] = [undefined, []];
      if (heir instanceof HTMLElement) focusInPlace(heir);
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
