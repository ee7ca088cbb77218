import { STORAGE_KEYS } from '../lib/storage-keys.ts';

/** Keeps messages, which the server has handed over for good, for the next page in this tab. */
export function carryFlash(flashes: unknown[]): void {
  try {
    if (flashes.length > 0) sessionStorage.setItem(STORAGE_KEYS.flash, JSON.stringify(flashes));
  } catch {
    // Storage is blocked. The next page still shows the saved data.
  }
}

export function takeCarriedFlash(): unknown[] {
  try {
    const carried = sessionStorage.getItem(STORAGE_KEYS.flash);
    sessionStorage.removeItem(STORAGE_KEYS.flash);
    return [JSON.parse(carried ?? '[]')].flat() as unknown[];
  } catch {
    return [];
  }
}
