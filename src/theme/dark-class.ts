import { readPreference, storageKey } from '../lib/preference.ts';
import { STORAGE_KEYS } from '../lib/storage-keys.ts';

/**
 * Whose the `dark` class on `<html>` is. Lodger shows its theme with that class, and some hosts show
 * theirs with it too. Only ours may be removed, and only the host's counts as a signal.
 * `unknown` is a class found at start-up beside a stored choice of dark, so neither applies to it.
 */
let owner: 'lodger' | 'unknown' | 'host' | undefined;

export function hostSetsDarkClass(): boolean {
  return currentOwner() === 'host' && hasClass();
}

export function setDarkClass(isDark: boolean): void {
  const isOurs = currentOwner() === 'lodger';
  if (isDark === hasClass() || (!isDark && !isOurs)) return;
  document.documentElement.classList.toggle('dark', isDark);
  owner = isDark ? 'lodger' : 'host';
}

/** Looks at the page as it is without our class, which the host's stylesheet may react to. */
export function withoutOurDarkClass<T>(look: () => T): T {
  if (currentOwner() !== 'lodger') return look();
  setDarkClass(false);
  try {
    return look();
  } finally {
    setDarkClass(true);
  }
}

function currentOwner(): typeof owner {
  if (!hasClass()) owner = 'host';
  owner ??= ownerAtStartUp();
  return owner;
}

/** Existing Moodle plugins print a script that reads our preference and sets the class before we load. */
function ownerAtStartUp(): typeof owner {
  const key = storageKey(STORAGE_KEYS.appearance);
  const setsItForUs = ({ text, type }: HTMLScriptElement): boolean =>
    !type.includes('json') && text.includes(key);
  if (Array.from(document.scripts).some(setsItForUs)) return 'lodger';
  return readPreference(key) === 'dark' ? 'unknown' : 'host';
}

function hasClass(): boolean {
  return document.documentElement.classList.contains('dark');
}
