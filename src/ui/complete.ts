import { blocks } from '../i18n/messages/blocks.ts';
import { addOwnText } from '../i18n/shell/own-text.ts';
import { completeCss } from '../lib/style-sheet.ts';
import css from '../styles/base.css?inline';

/** Brings the styles and the words that a page of tables and metrics does without. Load it on demand. */
export function complete(): void {
  addOwnText(blocks);
  if (!completeCss.get()) completeCss.set(css);
}
