import { appStyleSheet } from '../lib/app-styles.ts';
import { completeCss, shieldVariables, toStyleSheet } from '../lib/style-sheet.ts';
import { firstCss } from '../ui/first-css.ts';
import { keepFieldKeys } from './field-keys.ts';

/** One sheet for every root, so that completing it reaches them all. */
let sheet: CSSStyleSheet | undefined;

/** The attributes that an app sets on its mount. */
const MARKS = ['lang', 'dir', 'data-theme'];

/** Opens the root that seals Lodger from the host's CSS, and returns the element to draw in. */
export function openShadowRoot(
  mount: HTMLElement,
  appStyles: readonly string[],
  ended?: AbortSignal,
): HTMLElement {
  registerRem();

  const container = document.createElement('div');
  // Inherited text styles cross a shadow boundary; `initial` also brings the reader's own font size back.
  container.style.cssText = 'all: initial; display: block; position: relative; --lodger-rem: 1em';
  const releaseKeys = keepFieldKeys(container);
  const css = completeCss.get() ?? firstCss();
  sheet ??= followingSheet(css);
  shieldVariables(css, container);
  const stop = completeCss.subscribe(() => shieldVariables(completeCss.get() ?? css, container));

  const root = mount.shadowRoot ?? mount.attachShadow({ mode: 'open' });
  root.adoptedStyleSheets = [sheet, ...appStyles.map((css) => appStyleSheet(css))];
  root.replaceChildren(container);
  const before = MARKS.map((name) => [name, mount.getAttribute(name)] as const);
  const hadClass = mount.classList.contains('middag-root');
  mount.classList.add('middag-root');

  ended?.addEventListener('abort', () => {
    stop();
    releaseKeys();
    // A shadow root cannot be taken away, only emptied.
    root.replaceChildren();
    root.adoptedStyleSheets = [];
    mount.classList.toggle('middag-root', hadClass);
    for (const [name, value] of before)
      if (value === null) mount.removeAttribute(name);
      else mount.setAttribute(name, value);
  });
  return container;
}

function followingSheet(css: string): CSSStyleSheet {
  const shared = toStyleSheet(css);
  completeCss.subscribe(() => shared.replaceSync(completeCss.get() ?? css));
  return shared;
}

/** As a registered length, `1em` is worked out once, on the container, and not again at each use. */
function registerRem(): void {
  try {
    CSS.registerProperty({ name: '--lodger-rem', syntax: '<length>', inherits: true, initialValue: '16px' });
  } catch {
    // Another copy of Lodger has registered it.
  }
}
