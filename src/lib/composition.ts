/** Safari ends the composition first, and marks the key that ended it by this code alone. */
const INPUT_METHOD = 229;

/**
 * While text is being composed in `root`, the keys that choose, confirm and drop a word reach no handler, ours or the
 * host's. Returns the way to stop.
 */
export function leaveKeysToInputMethod(root: Element): () => void {
  function onKeyDown(event: KeyboardEvent): void {
    // oxlint-disable-next-line typescript/no-deprecated -- see INPUT_METHOD
    const isComposing = event.isComposing || event.keyCode === INPUT_METHOD;
    const path = isComposing && /^(Enter|Escape|Arrow)/.test(event.key) ? event.composedPath() : [];
    if (!path.includes(root)) return;
    event.stopImmediatePropagation();
    // The input method has had the key. The browser would go on to close a dialog, or to send a form.
    if (event.key === 'Escape' || (event.key === 'Enter' && path[0] instanceof HTMLInputElement))
      event.preventDefault();
  }
  addEventListener('keydown', onKeyDown, { capture: true });
  return () => removeEventListener('keydown', onKeyDown, { capture: true });
}
