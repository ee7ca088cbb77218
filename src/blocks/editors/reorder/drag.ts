const SCROLL_ZONE = 48;
const SCROLL_SPEED = 14;

export interface Drag {
  moveTo: (x: number, y: number) => void;
  end: () => void;
}

/** A copy of `item` follows the pointer, and whatever is under it scrolls near its edges. `onFrame` runs at each frame. */
export function startDrag(
  board: HTMLElement,
  item: HTMLElement,
  from: { x: number; y: number },
  onFrame: (x: number, y: number) => void,
): Drag {
  const { left, top, width } = item.getBoundingClientRect();
  const ghost = item.cloneNode(true) as HTMLElement;
  // A popover is in the top layer, where no scrolling column clips it.
  Object.assign(ghost, { popover: 'manual', inert: true });
  ghost.removeAttribute('data-item');
  ghost.style.cssText = `position: fixed; inset: ${top}px auto auto ${left}px; margin: 0; width: ${width}px; opacity: 0.9; color: inherit; pointer-events: none; box-shadow: 0 8px 24px rgb(0 0 0 / 0.2)`;
  board.append(ghost);
  ghost.showPopover();

  let { x, y } = from;
  let frame = requestAnimationFrame(function step() {
    ghost.style.translate = `${x - from.x}px ${y - from.y}px`;
    scrollNearEdges(board, x, y);
    onFrame(x, y);
    frame = requestAnimationFrame(step);
  });
  return {
    moveTo: (...point) => void ([x, y] = point),
    end() {
      cancelAnimationFrame(frame);
      ghost.remove();
    },
  };
}

function scrollNearEdges(board: HTMLElement, x: number, y: number): void {
  const pull = (at: number, start: number, end: number): number =>
    at < start + SCROLL_ZONE ? -SCROLL_SPEED : at > end - SCROLL_ZONE ? SCROLL_SPEED : 0;
  const under = (board.getRootNode() as Document | ShadowRoot).elementFromPoint(x, y);
  for (const scroller of [under?.closest('[data-list]'), board]) {
    const box = scroller?.getBoundingClientRect();
    if (box) scroller?.scrollBy(pull(x, box.left, box.right), pull(y, box.top, box.bottom));
  }
  scrollBy(0, pull(y, 0, innerHeight));
}
