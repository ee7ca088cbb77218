export function toStyleSheet(css: string): CSSStyleSheet {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(css);
  return sheet;
}

/** Stops at `element` every variable that `css` reads. Variables cross a shadow boundary and survive `all: initial`. */
export function shieldVariables(css: string, element: HTMLElement): void {
  for (const [, name = ''] of css.matchAll(/var\((--(?!lodger-rem)[\w-]+)/g))
    element.style.setProperty(name, 'initial');
}
