/** Lists are `[data-list]`, and their items `[data-item]`, each holding its id. An item may hold a list. */
export interface Place {
  list: HTMLElement;
  /** Among the list's other items. */
  index: number;
}

export function othersIn(list: Element, item: Element): HTMLElement[] {
  return [...list.children].filter(
    (child) => child !== item && child.matches('[data-item]'),
  ) as HTMLElement[];
}

export function placeOf(item: HTMLElement): Place {
  const list = item.parentElement as HTMLElement;
  return { list, index: [...list.children].filter((child) => child.matches('[data-item]')).indexOf(item) };
}

/** Where `item` would go if it were let go at a point. A list also takes what is let go on its `[data-list-area]`. */
export function placeAt(board: HTMLElement, item: HTMLElement, x: number, y: number): Place | undefined {
  const under = (board.getRootNode() as Document | ShadowRoot).elementFromPoint(x, y);
  const area = (item.contains(under) ? item.parentElement : under)?.closest('[data-list], [data-list-area]');
  const list = area?.matches('[data-list]') ? area : area?.querySelector('[data-list]');
  if (!(list instanceof HTMLElement) || !board.contains(list)) return undefined;

  // By halves, since a list may hold thousands.
  const others = othersIn(list, item);
  let [index, end] = [0, others.length];
  while (index < end) {
    const middle = (index + end) >> 1;
    const { top = 0, height = 0 } = others[middle]?.getBoundingClientRect() ?? {};
    if (y > top + height / 2) index = middle + 1;
    else end = middle;
  }
  return { list, index };
}

/** Up and down go along a list, and the sides to the list before or after it. */
export function placeAfterKey(
  board: HTMLElement,
  item: HTMLElement,
  { list, index }: Place,
  key: string,
): Place | undefined {
  const lists = [...board.querySelectorAll<HTMLElement>('[data-list]')].filter(
    (other) => !item.contains(other),
  );
  const forwards = board.matches(':dir(rtl)') ? -1 : 1;
  const across = { ArrowRight: forwards, ArrowLeft: -forwards }[key];
  const along = { ArrowDown: 1, ArrowUp: -1, Home: -Infinity, End: Infinity }[key];
  if (!across && !along) return undefined;
  const next = lists[lists.indexOf(list) + (across ?? 0)] ?? list;
  return { list: next, index: Math.min(Math.max(index + (along ?? 0), 0), othersIn(next, item).length) };
}

/** Draws the line at a place, and gives the element that carries it. */
export function mark({ list, index }: Place, item: HTMLElement): HTMLElement {
  const others = othersIn(list, item);
  const marked = others[index] ?? others.at(-1) ?? list;
  marked.dataset.drop = marked === list ? 'inside' : others[index] ? 'before' : 'after';
  return marked;
}
