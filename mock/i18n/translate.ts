import { createI18n } from 'lodger/i18n';
import type { Dictionary } from '../../src/lib/values.ts';
import { ar } from './locales/ar/index.ts';
import { en } from './locales/en/index.ts';
import { ptBR } from './locales/pt-BR/index.ts';

export const LOCALES = {
  en: { name: 'English', direction: 'ltr', strings: en },
  'pt-BR': { name: 'Português', direction: 'ltr', strings: ptBR },
  ar: { name: 'العربية', direction: 'rtl', strings: ar },
} as const;

export type Locale = keyof typeof LOCALES;

/** The `t` of `useTranslation()` fits, and so does `translatorFor()` where there is no React. */
export type Translate = (key: string, values?: Dictionary) => string;

export const i18n = createI18n({ messages: { en, 'pt-BR': ptBR, ar } });

/** A variable without a value stays, for Lodger to fill from a row or a selection. */
export function translatorFor(locale: Locale): Translate {
  const { t } = i18n.scope({ locale });
  return (key, values) => t({ key }, values);
}
