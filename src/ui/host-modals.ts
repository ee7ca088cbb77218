const DIALOG = 'dialog, [role=dialog], [role=alertdialog], [aria-modal=true]';

/** Where the focus goes, best first. A button comes last, since the user may still be typing. */
const FOCUS_TARGETS = [
  '[autofocus]',
  `:is(${DIALOG})[tabindex]`,
  'iframe, input, select, textarea, [contenteditable]',
  'a[href], button, [tabindex]',
];

/** The host's modals and backdrops that are showing. One that holds `ours` is its home, and is only looked into. */
export function hostModals(ours: Element): Element[] {
  const mount = placeInDocument(ours);
  const within = (parent: Element): Element[] =>
    [...parent.children].flatMap((element) => {
      const style = getComputedStyle(element);
      if (style.display === 'none' || element.matches('.middag-root')) return [];
      return isModal(element, style) && !element.contains(mount) ? element : within(element);
    });
  return within(document.documentElement);
}

export function isInHostModal(ours: Element): boolean {
  return Boolean(placeInDocument(ours).parentElement?.closest(DIALOG));
}

/** A `z-index` just below all of `modals`. */
export function layerBelow(modals: readonly Element[]): number {
  return Math.max(0, Math.min(...modals.map((modal) => layerOf(modal) ?? 0)) - 1);
}

/** Gives the focus to one of `modals`, which could not take it while it was inert. */
export function focusOneOf(modals: readonly Element[]): void {
  const hasFocus = (): boolean => modals.some((modal) => modal.contains(document.activeElement));
  const targets = FOCUS_TARGETS.flatMap((selector) =>
    modals
      .flatMap((modal) => [modal, ...modal.querySelectorAll(selector)])
      .filter((element) => element.matches(selector)),
  );
  for (const target of targets) if (!hasFocus() && target instanceof HTMLElement) target.focus();
}

/** Hosts have no common mark for one, so it is known by its role, or by lying fixed over the middle of the window. */
function isModal(
  element: Element,
  { position, visibility, pointerEvents, zIndex }: CSSStyleDeclaration,
): boolean {
  const hasRole = element.matches(DIALOG) && element.getAttribute('aria-modal') !== 'false';
  const isLaidOver = position === 'fixed' || (hasRole && position === 'absolute');
  if (!isLaidOver || visibility !== 'visible' || pointerEvents === 'none' || Number(zIndex) < 0) return false;
  const { left, top, right, bottom, width, height } = element.getBoundingClientRect();
  if (hasRole) return width * height > 0 && right > 0 && bottom > 0 && left < innerWidth && top < innerHeight;
  const [x, y] = [innerWidth / 2, innerHeight / 2];
  return left < x && x < right && top < y && y < bottom;
}

/** The outermost `z-index` is the one that counts against the rest of the page. */
function layerOf(element: Element | null): number | undefined {
  if (!element) return undefined;
  return layerOf(element.parentElement) ?? (Number(getComputedStyle(element).zIndex) || undefined);
}

function placeInDocument(element: Element): Element {
  const root = element.getRootNode();
  return root instanceof ShadowRoot ? placeInDocument(root.host) : element;
}
