import { startDrag, type Drag } from './drag.ts';
import { mark, placeAfterKey, placeAt, placeOf, type Place } from './places.ts';

/** Less is a click. */
const DRAG_FROM = 5;

export type Report = (
  what: 'held' | 'over' | 'dropped' | 'cancelled',
  item: HTMLElement,
  place: Place,
) => void;

/**
 * Lets the items in `board` be moved: by a drag, or by pressing a `[data-grip]` and then the arrow keys or the place.
 * It uses one set of listeners and no React state, so a drag over thousands of items redraws none of them.
 */
export function listenForMoves(board: HTMLElement, report: Report): () => void {
  const listening = new AbortController();
  const { signal } = listening;
  let held: { item: HTMLElement; place?: Place; marked?: HTMLElement; drag?: Drag } | undefined;
  let pressed: { item: HTMLElement; x: number; y: number } | undefined;
  let draggedAt = -Infinity;

  function hold(item: HTMLElement): NonNullable<typeof held> {
    item.dataset.held = '';
    report('held', item, placeOf(item));
    return (held = { item, place: placeOf(item) });
  }

  function aim(place: Place | undefined): void {
    if (!held || (place?.list === held.place?.list && place?.index === held.place?.index)) return;
    delete held.marked?.dataset.drop;
    Object.assign(held, { place, marked: place && mark(place, held.item) });
  }

  function letGo(isDropped: boolean): void {
    pressed = undefined;
    if (!held) return;
    const { item, place, marked, drag } = held;
    held = undefined;
    drag?.end();
    delete item.dataset.held;
    delete marked?.dataset.drop;
    if (!item.isConnected) return;
    const from = placeOf(item);
    const isMoved = isDropped && place && (place.list !== from.list || place.index !== from.index);
    report(isMoved ? 'dropped' : 'cancelled', item, isMoved ? place : from);
  }

  const on = <Name extends keyof HTMLElementEventMap>(
    target: EventTarget,
    name: Name,
    listener: (event: HTMLElementEventMap[Name]) => void,
  ): void => target.addEventListener(name, listener as EventListener, { signal, capture: true });

  on(board, 'pointerdown', ({ target, button, pointerType, clientX: x, clientY: y }) => {
    const element = target as Element;
    // A finger elsewhere on an item scrolls.
    const isHandle =
      element.closest('[data-grip]') ??
      (pointerType === 'mouse' &&
        element.closest('[data-drags]') &&
        !element.closest('a, button, input, select, textarea'));
    const item = element.closest<HTMLElement>('[data-item]');
    if (button === 0 && isHandle && item && !held) pressed = { item, x, y };
  });
  on(window, 'pointermove', ({ clientX, clientY }) => {
    if (pressed && !held && Math.hypot(clientX - pressed.x, clientY - pressed.y) > DRAG_FROM) {
      const { item } = pressed;
      const drag = startDrag(board, item, pressed, (x, y) => aim(placeAt(board, item, x, y)));
      hold(item).drag = drag;
    }
    held?.drag?.moveTo(clientX, clientY);
  });
  on(window, 'pointerup', ({ clientX, clientY, timeStamp }) => {
    pressed = undefined;
    if (!held?.drag) return;
    draggedAt = timeStamp;
    aim(placeAt(board, held.item, clientX, clientY));
    letGo(true);
  });
  on(window, 'pointercancel', () => (held?.drag ? letGo(false) : (pressed = undefined)));

  on(board, 'click', (event) => {
    const item = (event.target as Element).closest('[data-grip]')?.closest<HTMLElement>('[data-item]');
    const endsDrag = event.detail > 0 && event.timeStamp - draggedAt < 50;
    if (!endsDrag && !held && !item) return;
    event.preventDefault();
    event.stopPropagation();
    if (endsDrag) return;
    if (!held) return void hold(item as HTMLElement);
    if (event.detail > 0 && item !== held.item) aim(placeAt(board, held.item, event.clientX, event.clientY));
    letGo(true);
  });
  on(window, 'keydown', (event) => {
    if (!held) return;
    if (event.key === 'Tab') return letGo(false);
    const place = held.place && placeAfterKey(board, held.item, held.place, event.key);
    if (!place && event.key !== 'Escape') return;
    event.preventDefault();
    if (!place) return letGo(false);
    aim(place);
    held.marked?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    report('over', held.item, place);
  });
  on(window, 'click', (event) => held && !event.composedPath().includes(board) && letGo(false));

  return () => {
    letGo(false);
    listening.abort();
  };
}
