/** On the document, since every copy of Lodger must see it. */
const OWNER = Symbol.for('lodger.page');

type Claimable = Document & { [OWNER]?: boolean };

/** Claims the document's address and history until `ended`. False when another app has them. */
export function claimDocument(ended: AbortSignal): boolean {
  const claimable: Claimable = document;
  if (claimable[OWNER]) return false;
  claimable[OWNER] = true;
  ended.addEventListener('abort', () => delete claimable[OWNER]);
  return true;
}

/** Importing Inertia switches the browser's scroll restoration off, which only a full page makes up for. */
export function restoreScrolling(): void {
  const hasInertia = (document as Claimable)[OWNER] ?? (history.state as { page?: unknown } | null)?.page;
  if (!hasInertia) history.scrollRestoration = 'auto';
}
