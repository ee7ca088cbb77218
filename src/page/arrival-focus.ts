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
    if (isVisit && target) focusQuietly(target);
  }, [ref, pageId]);
}

function focusQuietly(target: HTMLElement): void {
  target.tabIndex = -1;
  target.style.outline = 'none';
  target.focus({ preventScroll: true });
}
