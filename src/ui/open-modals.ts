/** One of Lodger's dialogs that is open. Other copies of Lodger read these, so fields may only be added. */
export interface OpenModal {
  dialog: HTMLDialogElement;
  opener: Element | null;
  /** The host's elements that have been showing since before it opened. */
  older: Set<Element>;
  /** What last had the focus in it. */
  focused?: Element | null;
}

/** Sent on the document when one opens, closes, gives way to a modal of the host's, or comes back. */
export const MODALS_CHANGED = 'lodger:modals';

/** Those of every app in the document, oldest first. One that has given way is `inert`. */
export function openModals(): Set<OpenModal> {
  const shared = document as Document & Record<symbol, Set<OpenModal> | undefined>;
  return (shared[Symbol.for(MODALS_CHANGED)] ??= new Set());
}

export function announceModals(): void {
  document.dispatchEvent(new Event(MODALS_CHANGED));
}

export function focus(element: Element | null | undefined): void {
  if (element instanceof HTMLElement) element.focus({ preventScroll: true });
}

/** Shows `dialog` above all that is open, and below what the host opens later. Returns the way to close it. */
export function openModal(dialog: HTMLDialogElement): () => void {
  const ofHost = [...document.querySelectorAll('body :not(.middag-root *)')];
  const modal: OpenModal = {
    dialog,
    opener: (dialog.getRootNode() as Document | ShadowRoot).activeElement ?? document.activeElement,
    older: new Set(ofHost.filter((element) => element.getClientRects().length)),
  };
  const open = new AbortController();
  dialog.showModal();
  openModals().add(modal);
  announceModals();
  import('./give-way.ts').then(
    ({ giveWay }) => giveWay(modal, open.signal),
    // Without a connection it stays on top, as a plain modal does.
    () => {},
  );

  return () => {
    open.abort();
    openModals().delete(modal);
    // When two close together, the browser would give the focus back to a control that is gone.
    for (const later of openModals()) if (dialog.contains(later.opener)) later.opener = modal.opener;
    dialog.close();
    if (!dialog.inert) focus(modal.opener);
    announceModals();
  };
}
