import { directionOf } from '../i18n/core/locale.ts';
import { readPreference, storageKey, writePreference } from '../lib/preference.ts';
import { STORAGE_KEYS } from '../lib/storage-keys.ts';
import { pageElements, watchSurroundings } from './host-theme.ts';

export type Direction = 'ltr' | 'rtl';

/** Turns the document's direction round, stores the choice and returns it. */
export function toggleDir(): Direction {
  const next = currentDirection() === 'rtl' ? 'ltr' : 'rtl';
  writePreference(storageKey(STORAGE_KEYS.direction), next);
  initDir();
  return next;
}

/** Restores the reader's stored direction. With none stored, the host's stays untouched. */
export function initDir(): void {
  const stored = storedDirection();
  if (stored) document.documentElement.dir = stored;
}

/** The reader's choice, else the host's. Where Lodger speaks another language than the host, that language's. */
export function currentDirection(locale?: string): Direction {
  const languageOf = (code = ''): string => code.split(/[-_]/)[0] ?? '';
  const isHosts = !locale || ['', languageOf(locale)].includes(languageOf(document.documentElement.lang));
  const marked = isHosts ? pageElements().map(markedDirection).find(Boolean) : undefined;
  return storedDirection() ?? marked ?? (locale ? directionOf(locale) : 'ltr');
}

export function subscribeToDirection(listener: () => void): () => void {
  let stored = storedDirection();
  return watchSurroundings(() => {
    // Another tab has turned the direction round.
    if (stored !== storedDirection()) initDir();
    stored = storedDirection();
    listener();
  });
}

function markedDirection(element: HTMLElement): Direction | undefined {
  return element.matches('.rtl, .dir-rtl') ? 'rtl' : toDirection(element.dir);
}

function storedDirection(): Direction | undefined {
  return toDirection(readPreference(storageKey(STORAGE_KEYS.direction)));
}

function toDirection(value: string | undefined): Direction | undefined {
  return value === 'ltr' || value === 'rtl' ? value : undefined;
}
