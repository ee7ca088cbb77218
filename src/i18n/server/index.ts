export { negotiateLocale } from './negotiate.ts';
export { readMessages } from './read-messages.ts';
export { createLocaleRouter } from './router.ts';
