import { appStyleSheet } from '../lib/app-styles.ts';
import { shieldVariables, toStyleSheet } from '../lib/style-sheet.ts';
import lodgerCss from '../styles/base.css?inline';

/** Opens the root that seals Lodger from the host's CSS, and returns the element to draw in. */
export function openShadowRoot(mount: HTMLElement, appStyles: readonly string[]): HTMLElement {
  registerRem();

  const container = document.createElement('div');
  // Inherited text styles cross a shadow boundary; `initial` also brings the reader's own font size back.
  container.style.cssText = 'all: initial; display: block; position: relative; --lodger-rem: 1em';
  shieldVariables(lodgerCss, container);

  const root = mount.shadowRoot ?? mount.attachShadow({ mode: 'open' });
  root.adoptedStyleSheets = [toStyleSheet(lodgerCss), ...appStyles.map((css) => appStyleSheet(css))];
  root.replaceChildren(container);
  mount.classList.add('middag-root');
  return container;
}

/** As a registered length, `1em` is worked out once, on the container, and not again at each use. */
function registerRem(): void {
  try {
    CSS.registerProperty({ name: '--lodger-rem', syntax: '<length>', inherits: true, initialValue: '16px' });
  } catch {
    // Another copy of Lodger has registered it.
  }
}
