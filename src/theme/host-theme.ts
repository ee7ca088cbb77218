import { isDarkColor, toRgb } from './color.ts';
import { hostSetsDarkClass, withoutOurDarkClass } from './dark-class.ts';

export type EffectiveTheme = 'light' | 'dark';

const FOLLOWS_OS = '.dark-mode-auto, [data-bs-theme=auto], [data-theme=auto]';
const LIGHT = '[data-theme=light], [data-bs-theme=light]';
const DARK = `body.dark, .theme-dark, .dark-mode, .darkmode, .is-dark, .night, .bp-dark,
  .darkmysite_dark_mode_enabled, [data-theme=dark], [data-bs-theme=dark], [data-color-scheme=dark],
  [data-color-mode=dark], [data-moodle-theme-mode=dark], [data-wp-dark=true],
  [data-wp-dark-mode-active]:not([data-wp-dark-mode-active=false])`;

const osDark = (): MediaQueryList => matchMedia('(prefers-color-scheme: dark)');

/** The host's theme, else the operating system's. */
export function detectTheme(): EffectiveTheme {
  const signal = markedTheme() ?? paintedTheme();
  if (signal === 'light' || signal === 'dark') return signal;
  return osDark().matches ? 'dark' : 'light';
}

/** Calls back whenever the host's theme or direction, the OS theme or another tab's choice may have changed. */
export function watchSurroundings(onChange: () => void): () => void {
  const observer = new MutationObserver(look);
  const listening = new AbortController();
  const { signal } = listening;

  function look(): void {
    onChange();
    // Our own class changes must not wake us again.
    observer.takeRecords();
  }

  for (const element of pageElements()) observer.observe(element, { attributes: true });
  // Some dark-mode plugins only add or swap a stylesheet, or fade the background in.
  observer.observe(document.head, { childList: true, subtree: true, attributeFilter: ['media', 'disabled'] });
  document.head.addEventListener('load', look, { capture: true, signal });
  document.addEventListener('transitionend', ({ target }) => target === document.body && look(), { signal });
  osDark().addEventListener('change', look, { signal });
  addEventListener('storage', look, { signal });

  return () => {
    observer.disconnect();
    listening.abort();
  };
}

/** Only these two count: a marker on a navigation bar darkens that bar alone. The inner one comes first. */
export function pageElements(): HTMLElement[] {
  return [document.body, document.documentElement].filter(Boolean);
}

function markedTheme(): EffectiveTheme | 'os' | undefined {
  for (const element of pageElements()) {
    if (element.matches(FOLLOWS_OS)) return 'os';
    // Our own marker, where an app mounts on the body.
    if (element.matches('.middag-root')) continue;
    if (element.matches(LIGHT)) return 'light';
    if (element.matches(DARK)) return 'dark';
  }
  return hostSetsDarkClass() ? 'dark' : undefined;
}

function paintedTheme(): EffectiveTheme | undefined {
  if (hasDarkBackground() && withoutOurDarkClass(hasDarkBackground)) return 'dark';
  // An admin colour scheme or a Bootstrap theme that is not dark keeps its page light whatever the OS says.
  const isThemed = pageElements().some(
    (element) => element.matches('[class*=admin-color-]') || bootstrapBackground(element) !== '',
  );
  return isThemed ? 'light' : undefined;
}

function hasDarkBackground(): boolean {
  const background = pageElements()
    .flatMap((element) => [getComputedStyle(element).backgroundColor, bootstrapBackground(element)])
    .map(toRgb)
    .find(Boolean);
  return background !== undefined && isDarkColor(background);
}

function bootstrapBackground(element: Element): string {
  return getComputedStyle(element).getPropertyValue('--bs-body-bg').trim();
}
