import { router } from '@inertiajs/react';
import { createStore } from '../lib/store.ts';
import { isLeaving } from './recovery.ts';

interface Unsaved {
  /** Whether it has edits that the server does not. */
  isDirty: () => boolean;
  /** Drops those edits and their draft, because the reader chose to leave without them. Gives the way to undo that. */
  discard: () => () => void;
  isInPanel: boolean;
}

const forms = new Set<Unsaved>();

/** The open question whether to leave. Calling it answers. */
export const leaveQuestion = createStore<((isConfirmed: boolean) => void) | undefined>(undefined);

/** Until the returned function is called, leaving the page asks first while the form is dirty. */
export function holdUnsaved(form: Unsaved): () => void {
  forms.add(form);
  return () => void forms.delete(form);
}

/** Runs `leave` at once, or once the reader has agreed to lose the edits on the page, or in its panel. */
export function confirmLeaving(
  leave: (restore: () => void) => void,
  what: 'page' | 'panel' = 'page',
  stay?: () => void,
): void {
  const lost = [...forms].filter((form) => (what === 'page' || form.isInPanel) && form.isDirty());
  if (lost.length === 0) return leave(() => {});
  leaveQuestion.set((isConfirmed) => {
    leaveQuestion.set(undefined);
    if (!isConfirmed) return stay?.();
    const undos = lost.map((form) => form.discard());
    leave(() => undos.forEach((undo) => undo()));
  });
}

export function goBack(): void {
  confirmLeaving(() => history.back());
}

export function guardUnsaved(): () => void {
  const isAnyDirty = (): boolean => [...forms].some((form) => form.isDirty());
  const listening = new AbortController();
  const { signal } = listening;

  // The host's own links and closing the tab, where only the browser may ask.
  addEventListener('beforeunload', (event) => isAnyDirty() && event.preventDefault(), { signal });
  // Back and Forward, in a browser that lets them be stopped. In any other, the draft is there on returning.
  const { navigation } = globalThis as { navigation?: Navigation };
  navigation?.addEventListener(
    'navigate',
    (event) => {
      const { navigationType, cancelable, hashChange, destination } = event;
      if (
        navigationType !== 'traverse' ||
        !cancelable ||
        hashChange ||
        !destination.sameDocument ||
        !isAnyDirty()
      )
        return;
      event.preventDefault();
      confirmLeaving(() => navigation.traverseTo(destination.key));
    },
    { signal },
  );
  const stop = router.on('before', ({ detail: { visit } }) => {
    if (!isLeaving(visit) || !isAnyDirty()) return true;
    confirmLeaving(() => router.visit(visit.url, visit));
    return false;
  });

  return () => {
    stop();
    listening.abort();
    leaveQuestion.get()?.(false);
  };
}
