import { createStore } from './store.ts';

/** The app's `onError`. */
export const errorReporter = createStore<((error: unknown) => void) | undefined>(undefined);

/** For a fault that the page survives. */
export function report(error: unknown): void {
  (errorReporter.get() ?? console.error)(error);
}

/** Only to the app's own reporter: the browser has already told the console. The query may hold secrets. */
export function reportRequest(method: string, href: string | URL, why: string, cause: unknown): void {
  const path = String(href).replace(/^\w+:\/\/[^/]*|[?#].*/gs, '');
  errorReporter.get()?.(new Error(`${method.toUpperCase()} ${path} failed: ${why}`, { cause }));
}
