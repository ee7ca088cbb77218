import { isDictionary, type Dictionary } from './values.ts';

/** The format of what tables and forms store. A later format must still read this one. */
const VERSION = 1;

/** Undefined where storage is blocked, or holds rubbish or a later format. */
export function readStored(key: string): Dictionary | undefined {
  try {
    const value: unknown = JSON.parse(localStorage.getItem(key) ?? '');
    return isDictionary(value) && value.version === VERSION ? value : undefined;
  } catch {
    return undefined;
  }
}

/** With no value, it removes the key. */
export function writeStored(key: string, value?: object): void {
  try {
    if (value) localStorage.setItem(key, JSON.stringify({ version: VERSION, ...value }));
    else localStorage.removeItem(key);
  } catch {
    // Storage is blocked or full. What is on the page still works.
  }
}

export function storedKeys(prefix: string): string[] {
  try {
    return Object.keys(localStorage).filter((key) => key.startsWith(prefix));
  } catch {
    return [];
  }
}
