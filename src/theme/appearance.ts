import { readPreference, storageKey, writePreference } from '../lib/preference.ts';
import { STORAGE_KEYS } from '../lib/storage-keys.ts';
import { createStore } from '../lib/store.ts';
import { setDarkClass } from './dark-class.ts';
import { detectTheme, watchSurroundings, type EffectiveTheme } from './host-theme.ts';

const APPEARANCES = ['system', 'light', 'dark'] as const;

export type Appearance = (typeof APPEARANCES)[number];

/** What the backend asks for. It holds until the reader chooses. */
let serverAppearance: Appearance | undefined;
/** What the preference last came to, so that a theme set by `applyTheme` stays until that changes. */
let resolved: EffectiveTheme | undefined;

const applied = createStore<EffectiveTheme | undefined>(undefined, () => {
  follow();
  return watchSurroundings(follow);
});
const shownAppearance = createStore<Appearance | undefined>(undefined);

/** The stored choice, or `system` when there is none or it cannot be read. */
export function getStoredAppearance(): Appearance {
  return storedAppearance() ?? 'system';
}

/** Stores a choice and shows it at once. */
export function setAppearance(appearance: Appearance): void {
  if (!APPEARANCES.includes(appearance)) {
    throw new TypeError(
      `setAppearance() takes "system", "light" or "dark", not ${JSON.stringify(appearance)}.`,
    );
  }
  writePreference(storageKey(STORAGE_KEYS.appearance), appearance);
  resolved = undefined;
  follow();
}

/** Moves on from system to light to dark, and returns the new choice. */
export function cycleAppearance(): Appearance {
  const next = APPEARANCES[APPEARANCES.indexOf(currentAppearance()) + 1] ?? 'system';
  setAppearance(next);
  return next;
}

/** The theme that a choice comes to. For `system` that is the host's, else the operating system's. */
export function getEffectiveTheme(appearance: Appearance): EffectiveTheme {
  if (appearance === 'light' || appearance === 'dark') return appearance;
  return typeof document === 'undefined' ? 'light' : detectTheme();
}

/** Shows a theme without storing it: `data-theme` on each `.middag-root`, and class `dark` on `<html>`. */
export function applyTheme(theme: EffectiveTheme): void {
  resolved ??= getEffectiveTheme(currentAppearance());
  for (const root of document.querySelectorAll<HTMLElement>('.middag-root')) {
    if (root.dataset.theme !== theme) root.dataset.theme = theme;
  }
  setDarkClass(theme === 'dark');
  applied.set(theme);
}

/** Keeps the theme in step with the host and the OS, and calls back at each change under `system`. */
export function onSystemThemeChange(onChange?: () => void): () => void {
  const stopFollowing = applied.subscribe(() => {});
  let last = { appearance: currentAppearance(), theme: resolved };
  const stopTelling = subscribeToTheme(() => {
    const previous = last;
    last = { appearance: currentAppearance(), theme: resolved };
    const staysOnSystem = previous.appearance === 'system' && last.appearance === 'system';
    if (staysOnSystem && previous.theme !== last.theme) onChange?.();
  });
  return () => {
    stopTelling();
    stopFollowing();
  };
}

export function setServerAppearance(appearance: Appearance | undefined): void {
  const isNew = appearance !== serverAppearance;
  serverAppearance = appearance;
  // Looking at the host forces a layout.
  if (isNew) follow();
}

export function currentAppearance(): Appearance {
  return storedAppearance() ?? serverAppearance ?? 'system';
}

export function currentTheme(): EffectiveTheme {
  return applied.get() ?? getEffectiveTheme(currentAppearance());
}

export function subscribeToTheme(listener: () => void): () => void {
  const stops = [applied.subscribe(listener), shownAppearance.subscribe(listener)];
  return () => stops.forEach((stop) => stop());
}

function follow(): void {
  const appearance = currentAppearance();
  const theme = getEffectiveTheme(appearance);
  const kept = theme === resolved ? applied.get() : undefined;
  resolved = theme;
  applyTheme(kept ?? theme);
  shownAppearance.set(appearance);
}

function storedAppearance(): Appearance | undefined {
  const stored = readPreference(storageKey(STORAGE_KEYS.appearance));
  return APPEARANCES.find((appearance) => appearance === stored);
}
