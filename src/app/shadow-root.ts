import { appStyleSheet } from '../lib/app-styles.ts';
import { completeCss, shieldVariables, toStyleSheet } from '../lib/style-sheet.ts';
import { keepFieldKeys } from './field-keys.ts';
import firstCss from '../styles/first-paint.css?inline';

/** One sheet for every root, so that completing it reaches them all. */
let sheet: CSSStyleSheet | undefined;

/** Opens the root that seals Lodger from the host's CSS, and returns the element to draw in. */
export function openShadowRoot(mount: HTMLElement, appStyles: readonly string[]): HTMLElement {
  registerRem();

  const container = document.createElement('div');
  // Inherited text styles cross a shadow boundary; `initial` also brings the reader's own font size back.
  container.style.cssText = 'all: initial; display: block; position: relative; --lodger-rem: 1em';
  keepFieldKeys(container);
  const css = completeCss.get() ?? firstCss;
  sheet ??= toStyleSheet(css);
  shieldVariables(css, container);
  completeCss.subscribe(() => {
    sheet?.replaceSync(completeCss.get() ?? css);
    shieldVariables(completeCss.get() ?? css, container);
  });

  const root = mount.shadowRoot ?? mount.attachShadow({ mode: 'open' });
  root.adoptedStyleSheets = [sheet, ...appStyles.map((css) => appStyleSheet(css))];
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
