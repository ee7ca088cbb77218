import { tableParts } from '../../i18n/messages/table-parts.ts';
import { addOwnText } from '../../i18n/shell/own-text.ts';

/** Each part of a table that loads on demand calls this as it loads. */
export function addLaterText(): void {
  addOwnText(tableParts);
}
