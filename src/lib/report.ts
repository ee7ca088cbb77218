import { createStore } from './store.ts';

/** The app's `onError`. */
export const errorReporter = createStore<((error: unknown) => void) | undefined>(undefined);

/** For a fault that the page survives. */
export function report(error: unknown): void {
  (errorReporter.get() ?? console.error)(error);
}
