/** With Ctrl or Cmd, these edit the text. */
const EDITING = /^([abciuvxyz]|Arrow.+|Home|End|Backspace|Delete)$/i;
const NOT_TYPING = /^(Escape|Tab|F\d+|Shift|Control|Alt|Meta)$/;

/**
 * Keeps what is typed in a field from the host's shortcuts. They skip events whose target is a field, but outside a
 * shadow root the target is the mount. Returns the way to stop.
 */
export function keepFieldKeys(container: HTMLElement): () => void {
  const listening = new AbortController();
  for (const type of ['keydown', 'keypress', 'keyup'] as const)
    container.addEventListener(type, (event) => isTyping(event) && event.stopPropagation(), listening);
  return () => listening.abort();
}

function isTyping(event: KeyboardEvent): boolean {
  const { key, altKey } = event;
  const target = event.composedPath()[0] as HTMLElement;
  const isCommand = event.ctrlKey || event.metaKey;
  // Option, and AltGr, which is also Ctrl with Alt, type other characters than the key's own.
  const isShortcut = altKey ? /^[a-z]$/i.test(key) : isCommand && !EDITING.test(key);
  return (
    (target.isContentEditable || target.matches('input, select, textarea')) &&
    (event.isComposing || !(isShortcut || NOT_TYPING.test(key)))
  );
}
