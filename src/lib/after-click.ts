/** Anything that appeared between press and release would move the button from under the pointer. */
export function afterClick(run: () => void): void {
  if (document.documentElement.matches(':active')) {
    addEventListener('mouseup', () => setTimeout(run), { once: true, capture: true });
  } else run();
}
