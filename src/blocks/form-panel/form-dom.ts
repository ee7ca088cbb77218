import type { Field } from './reader.ts';

/** A half-typed date has no value, so only its control knows of it. */
export function holdsIncompleteInput(form: Element | null, { key }: Field): boolean {
  const input = form?.querySelector<HTMLInputElement>(`input[name="${CSS.escape(key)}"]`);
  return Boolean(input?.validity.badInput && input.type !== 'email');
}

/** Opens the sections round every error, and puts the focus on the first. */
export function focusFirstError(form: HTMLFormElement): void {
  for (const section of form.querySelectorAll<HTMLDetailsElement>('details:has([data-invalid])'))
    section.open = true;
  const first = form.querySelector<HTMLElement>('[data-invalid]');
  const control = first?.querySelector<HTMLElement>(':is(input, select, textarea):enabled');
  (control ?? first)?.focus({ preventScroll: true });
  first?.scrollIntoView({ block: 'nearest' });
}

/** A message that appeared between press and release would move the button from under the pointer. */
export function afterClick(run: () => void): void {
  if (document.documentElement.matches(':active')) {
    addEventListener('mouseup', () => setTimeout(run), { once: true, capture: true });
  } else run();
}
