import type { Transport } from './transport.ts';

export interface Unsaved {
  /** Whether it has edits that the server does not. */
  isDirty: () => boolean;
  /** Drops those edits and their draft, because the user chose to leave without them. Gives the way to undo that. */
  discard: () => () => void;
  isInPanel: boolean;
}

/** Until the returned function is called, leaving the page asks first while the form is dirty. */
export function holdUnsaved({ forms }: Transport, form: Unsaved): () => void {
  forms.add(form);
  return () => void forms.delete(form);
}

export function hasUnsaved({ forms }: Transport): boolean {
  return [...forms].some((form) => form.isDirty());
}

/** Runs `leave` at once, or once the user has agreed to lose the edits on the page, or in its panel. */
export function confirmLeaving(
  { forms, leaveQuestion }: Transport,
  leave: (restore: () => void) => void,
  what: 'page' | 'panel' = 'page',
  stay?: () => void,
): void {
  const lost = [...forms].filter((form) => (what === 'page' || form.isInPanel) && form.isDirty());
  if (lost.length === 0) return leave(() => {});
  leaveQuestion.get()?.(false);
  leaveQuestion.set((isConfirmed) => {
    leaveQuestion.set(undefined);
    if (!isConfirmed) return stay?.();
    const undos = lost.map((form) => form.discard());
    leave(() => undos.forEach((undo) => undo()));
  });
}

export function goBack(transport: Transport): void {
  confirmLeaving(transport, transport.router.back);
}

/** For the host's own links and closing the tab, where only the browser may ask. */
export function guardUnload(transport: Transport): () => void {
  function ask(event: Event): void {
    // Leaving would lose the edits, or the outcome of a change that is under way.
    if (transport.changes > 0 || hasUnsaved(transport)) event.preventDefault();
  }
  addEventListener('beforeunload', ask);
  return () => removeEventListener('beforeunload', ask);
}
