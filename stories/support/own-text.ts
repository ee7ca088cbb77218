import { createI18n } from 'lodger/i18n';
import { withOwnText } from '../../src/i18n/shell/own-text.ts';

/** Lodger's own text. It is loaded before each story, for the story's provider and its play function alike. */
export const ownText = withOwnText(createI18n());
