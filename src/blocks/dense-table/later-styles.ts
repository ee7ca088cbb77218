import { adopt, toStyleSheet } from '../../lib/style-sheet.ts';

/** Gives the element's document or shadow root some of the table's own CSS. Returns the way to take it back. */
export function addStyles(element: Element | null, css: string): (() => void) | undefined {
  return element ? adopt(element.getRootNode() as Document | ShadowRoot, toStyleSheet(css)) : undefined;
}
