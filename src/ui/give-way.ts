import { focusOneOf, hostModals, isInHostModal, layerBelow } from './host-modals.ts';
import { announceModals, focus, openModals, type OpenModal } from './open-modals.ts';

/** What the browser's stylesheet gives a modal dialog alone. */
const MODAL_STYLES = ['position', 'top', 'bottom', 'max-height', 'overflow'];

/**
 * A native modal covers every ordinary element and makes it inert, and most hosts' modals are ordinary elements. So
 * until `signal` ends, `modal` leaves the top layer for as long as one that opened after it is showing.
 */
export function giveWay(modal: OpenModal, signal: AbortSignal): void {
  if (signal.aborted) return;
  const { dialog } = modal;
  const root = dialog.getRootNode() as Document | ShadowRoot;
  let above: Element[] = [];
  let frame = 0;

  function settle(): void {
    const showing = hostModals(dialog);
    modal.older = new Set(showing.filter((element) => modal.older.has(element)));
    // The browser has put a native one on top. Moving ours now would cover it, or take its Escape.
    if (showing.some((element) => element.matches(':modal') && !modal.older.has(element))) return;
    const known = above;
    above = showing.filter((element) => !modal.older.has(element));
    // Hidden with the host's modal that it sits in, it would leave the whole page inert.
    const mustGiveWay = above.length > 0 || dialog.getClientRects().length === 0;
    if (mustGiveWay !== dialog.inert) {
      if (mustGiveWay) stepDown(modal);
      else stepUp(modal);
      announceModals();
    }
    if (above.length > 0) dialog.style.zIndex = String(layerBelow(above));
    focusOneOf(above.some((element) => !known.includes(element)) ? above : []);
  }

  // Not at once, or the Escape that closes the host's modal would close ours too.
  function settleSoon(): void {
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(settle);
  }

  function rememberFocus(): void {
    if (dialog.contains(root.activeElement)) modal.focused = root.activeElement;
  }

  /** The host's modal round the app would close on it too. */
  function keepEscape(event: Event): void {
    const isEscape = event instanceof KeyboardEvent && event.key === 'Escape';
    if (isEscape && event.composedPath().includes(dialog) && isInHostModal(dialog)) event.stopPropagation();
  }

  const isOurs = ({ target }: MutationRecord): boolean =>
    target instanceof Element && target.matches('.middag-root *');
  const observer = new MutationObserver((records) => records.every(isOurs) || settleSoon());
  observer.observe(document, { subtree: true, childList: true, attributes: true });
  for (const type of ['transitionend', 'animationend', 'toggle'])
    document.addEventListener(type, settleSoon, { capture: true, signal });
  dialog.addEventListener('focusin', rememberFocus, { signal });
  root.addEventListener('keydown', keepEscape, { signal });
  signal.addEventListener('abort', () => {
    observer.disconnect();
    cancelAnimationFrame(frame);
  });
  rememberFocus();
  settle();
}

/** Leaves it in sight where it was, as an ordinary element that takes no input. */
function stepDown({ dialog, opener }: OpenModal): void {
  const { style, scrollTop } = dialog;
  const computed = getComputedStyle(dialog);
  for (const name of MODAL_STYLES) style.setProperty(name, computed.getPropertyValue(name));
  style.animation = 'none';
  dialog.close();
  // The opener has the focus now, and the next key would press it.
  if (opener instanceof HTMLElement) opener.blur();
  Object.assign(dialog, { inert: true, open: true, scrollTop });
}

/** Those that opened later and have not given way are raised again after it, to keep the order. */
function stepUp(modal: OpenModal): void {
  const all = [...openModals()];
  modal.dialog.inert = false;
  for (const { dialog, opener, focused } of all.slice(all.indexOf(modal))) {
    if (dialog.inert) continue;
    const { scrollTop } = dialog;
    dialog.close();
    for (const name of MODAL_STYLES) dialog.style.removeProperty(name);
    // The browser notes what has the focus now, to give it back on closing.
    focus(opener);
    dialog.showModal();
    focus(focused);
    dialog.scrollTop = scrollTop;
  }
}
