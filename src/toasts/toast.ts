import type { Client } from '../client/client.ts';
import type { Severity } from '../contract/page.ts';
import { createStore } from '../lib/store.ts';

export interface Toast {
  severity: Severity;
  message: string;
  description?: string;
  /** In ms. Zero or less keeps the toast until it is closed. */
  duration?: number;
  dismissible?: boolean;
  action?: { label: string; onClick: () => void };
  /** A toast with the id of one that is showing takes its place. */
  id?: string;
}

/** sonner and its styles, once loaded. A page paints without them. */
export const toaster = createStore<typeof import('./toaster.tsx') | undefined>(undefined);

export async function loadToaster(): Promise<void> {
  const head = [...document.head.children];
  const loaded = await import('./toaster.tsx');
  loaded.restoreHead(head);
  toaster.set(loaded);
}

export function showToast({ toasterId, ended }: Client, toast: Toast): void {
  loadToaster().then(
    () => ended.aborted || toaster.get()?.addToast(toast, toasterId),
    // The connection is gone, and the message that says so must still get through.
    () => alert(toast.message),
  );
}

export function dismissToast(id: string): void {
  toaster.get()?.removeToast(id);
}
