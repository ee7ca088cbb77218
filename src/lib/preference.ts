let prefix = 'middag';

/** Choices made while storage is blocked or full. They last until the page is left. */
const unsaved = new Map<string, string>();

export function setStoragePrefix(value: string): void {
  prefix = value;
}

export function storageKey(name: string): string {
  return `${prefix}-${name}`;
}

export function readPreference(key: string): string | undefined {
  try {
    return unsaved.get(key) ?? localStorage.getItem(key) ?? undefined;
  } catch {
    return undefined;
  }
}

export function writePreference(key: string, value: string): void {
  try {
    localStorage.setItem(key, value);
    unsaved.delete(key);
  } catch {
    unsaved.set(key, value);
  }
}
