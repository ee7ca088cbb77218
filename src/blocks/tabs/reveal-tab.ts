export const REVEAL_EVENT = 'lodger:reveal';

/** Opens every tab round an element. It can take the focus as soon as this returns. */
export function revealTab(element: Element): void {
  element.dispatchEvent(new Event(REVEAL_EVENT, { bubbles: true }));
}
