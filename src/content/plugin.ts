import { definePlugin } from 'lodger';
import { lazy } from 'react';
import { LanguageCell } from './language-cell.tsx';
import { en } from './messages.ts';
import styles from './content.css?inline';

/** Translated and versioned records: `createApp({ plugins: [content] })`. */
export const content = definePlugin({
  name: 'lodger-content',
  version: '1.0.0',
  blocks: {
    translations: lazy(() => import('./translations.tsx')),
    document_bar: lazy(() => import('./document-bar/index.tsx')),
  },
  fields: { localized: lazy(() => import('./localized-field.tsx')) },
  cells: { language: LanguageCell },
  styles,
  messages: {
    en,
    ar: () => import('./locales/ar.json'),
    de: () => import('./locales/de.json'),
    es: () => import('./locales/es.json'),
    fr: () => import('./locales/fr.json'),
    'pt-BR': () => import('./locales/pt-BR.json'),
  },
});
