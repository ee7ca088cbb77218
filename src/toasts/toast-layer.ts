import { adopting } from '../lib/style-sheet.ts';
import { MODALS_CHANGED, openModals } from '../ui/open-modals.ts';
import css from '../styles/toaster.css?inline';

/** Between two toasts, in px. */
export const GAP = 14;

/** Set on a layer: the height of the other apps' toasts, which it must clear. */
export const TOASTS_BELOW = '--lodger-toasts-below';

const TOASTS_CHANGED = 'lodger:toasts';
const SHOWING = '[data-sonner-toast][data-visible=true][data-removed=false]';

/** The height of each layer in the document that has toasts, lowest first. Other copies of Lodger share it. */
function heights(): Map<Element, number> {
  const shared = document as Document & Record<symbol, Map<Element, number> | undefined>;
  return (shared[Symbol.for(TOASTS_CHANGED)] ??= new Map<Element, number>());
}

/** The element that a toaster is drawn in. A popover, since the top layer is above dialogs and never clipped. */
export function createToastLayer(): HTMLElement {
  const layer = document.createElement('div');
  layer.setAttribute('popover', 'manual');
  layer.setAttribute('data-toasts', '');
  return layer;
}

/** Keeps `layer` in `home`, or in the topmost dialog of any app, outside which all is inert. Returns a clean-up. */
export function keepOnTop(
  layer: HTMLElement,
  home: HTMLElement,
  onPlace: (isInDialog: boolean) => void,
): () => void {
  let dropStyles: (() => void) | undefined;

  function place(): void {
    const parent = [...openModals()].findLast(({ dialog }) => !dialog.inert)?.dialog ?? home;
    if (!parent.isConnected) return;
    const root = layer.getRootNode();
    // Also where it is already, to come above a dialog that has just been raised.
    parent.append(layer);
    onPlace(parent !== home);
    if (!dropStyles || layer.getRootNode() !== root) {
      dropStyles?.();
      dropStyles = adopting(css)(layer);
    }
    // Open while empty too, since a screen reader only follows a live region that was there before.
    layer.showPopover();
  }

  place();
  document.addEventListener(MODALS_CHANGED, place);
  return () => {
    document.removeEventListener(MODALS_CHANGED, place);
    dropStyles?.();
    layer.remove();
  };
}

/** Keeps the toasts in `layer` clear of other apps', and tells whether it has any. Returns a clean-up. */
export function stackToasts(layer: HTMLElement, onChange: (hasToasts: boolean) => void): () => void {
  function setHeight(height: number): void {
    if (height === (heights().get(layer) ?? 0)) return;
    if (height > 0) heights().set(layer, height);
    else heights().delete(layer);
    document.dispatchEvent(new Event(TOASTS_CHANGED));
  }

  function measure(): void {
    const toasts = [...layer.querySelectorAll<HTMLElement>(SHOWING)];
    const atFoot = toasts.filter(({ dataset }) => dataset.yPosition === 'bottom');
    // A native modal of the host's, such as one that holds the app, may have entered the top layer since.
    if (atFoot.length > 0 && !heights().has(layer) && layer.isConnected && document.querySelector(':modal')) {
      layer.hidePopover();
      layer.showPopover();
    }
    setHeight(atFoot.reduce((sum, { offsetHeight }) => sum + offsetHeight + GAP, 0));
    onChange(toasts.length > 0);
  }

  function clearOthers(): void {
    let below = 0;
    for (const [other, height] of heights()) {
      if (other === layer) break;
      below += height;
    }
    // An empty one stays put, or its last toast would jump as it fades.
    if (heights().has(layer)) layer.style.setProperty(TOASTS_BELOW, `${below}px`);
  }

  const observer = new MutationObserver(measure);
  observer.observe(layer, { subtree: true, childList: true, attributes: true });
  document.addEventListener(TOASTS_CHANGED, clearOthers);
  return () => {
    observer.disconnect();
    document.removeEventListener(TOASTS_CHANGED, clearOthers);
    setHeight(0);
  };
}
