import { createI18n, type I18n } from 'lodger/i18n';

export const i18n: I18n = createI18n({
  defaultLocale: 'en',
  currency: 'EUR',
  messages: { en: () => import('../texts/en.json'), de: () => import('../texts/de.json') },
});
