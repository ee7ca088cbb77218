import { revealTab } from '../tabs/reveal-tab.ts';

/** Opens the sections round every error and the tabs round one, and puts the focus on a field, or else on the summary. */
export function focusError(form: HTMLFormElement, key: string | undefined): void {
  for (const section of form.querySelectorAll<HTMLDetailsElement>('details:has([data-invalid])'))
    section.open = true;
  const place = form.querySelector<HTMLElement>(
    key === undefined ? '[data-summary]' : `[data-field="${CSS.escape(key)}"]`,
  );
  if (place) revealTab(place);
  const controls = Array.from(
    place?.querySelectorAll<HTMLElement>(
      ':is(input, select, textarea):enabled:not([aria-hidden]), [contenteditable=true]',
    ) ?? [],
  );
  const control = controls.find((element) => element.matches('[aria-invalid=true], :checked')) ?? controls[0];
  (control ?? place)?.focus({ preventScroll: true });
  place?.scrollIntoView({ block: 'nearest' });
}
