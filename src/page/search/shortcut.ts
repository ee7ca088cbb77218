import { asDictionary } from '../../lib/values.ts';

export const isApple = (): boolean => /Mac|iPhone|iPad/.test(navigator.userAgent);

/** WordPress's command palette has the key wherever it is loaded, which from 6.9 is every admin screen. */
export const isKeyTaken = (): boolean => Boolean(asDictionary(Reflect.get(window, 'wp')).commands);

/** Ctrl+K or ⌘K, where nothing else has a use for it. */
export function isSearchKey(event: KeyboardEvent): boolean {
  const { key, code, ctrlKey, metaKey, altKey, shiftKey, defaultPrevented, isComposing } = event;
  if (ctrlKey === metaKey || altKey || shiftKey || defaultPrevented || isComposing) return false;
  // A keyboard of another script has no K, and its users press the key in that place.
  const isK = /^[ -~]$/.test(key) ? key.toLowerCase() === 'k' : code === 'KeyK';
  const [target] = event.composedPath();
  // It makes a link in rich text, and on Apple's systems Ctrl+K cuts the rest of a line.
  const isEditing =
    target instanceof HTMLElement &&
    (target.isContentEditable || (ctrlKey && isApple() && target.matches('input, textarea')));
  return isK && !isEditing && !isKeyTaken();
}
