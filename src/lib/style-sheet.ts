import { createStore } from './store.ts';

/** Lodger's whole stylesheet, once a block has loaded that needs more than a page starts with. */
export const completeCss = createStore<string | undefined>(undefined);

export function toStyleSheet(css: string): CSSStyleSheet {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(css);
  return sheet;
}

/** Stops at `element` every variable that `css` reads. Variables cross a shadow boundary and survive `all: initial`. */
export function shieldVariables(css: string, element: HTMLElement, prefix = ''): void {
  for (const [, name = ''] of css.matchAll(/var\((--(?!lodger-rem)[\w-]+)/g))
    if (name.startsWith(prefix)) element.style.setProperty(name, 'initial');
}

/** A ref that gives a library's stylesheet to the document or shadow root of its element. */
export function adopting(
  css: string,
  ownVariables?: string,
): (element: HTMLElement | null) => (() => void) | undefined {
  return (element) => {
    if (!element) return undefined;
    const root = element.getRootNode() as Document | ShadowRoot;
    if (root instanceof ShadowRoot) shieldVariables(css, element, ownVariables);
    return adopt(root, toStyleSheet(css));
  };
}

export function adopt(root: Document | ShadowRoot, sheet: CSSStyleSheet): () => void {
  root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
  return () => void (root.adoptedStyleSheets = root.adoptedStyleSheets.filter((other) => other !== sheet));
}
