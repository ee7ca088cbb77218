import { messages } from '../../../../src/i18n/messages/index.ts';

/** Lodger's own text, under the keys by which a backend overrides it. */
export const lodger: Record<string, string> = Object.fromEntries(
  Object.entries(messages).map(([key, text]) => [`middag.ui.${key}`, text]),
);
