import { createContext, useContext } from 'react';
import { createI18n } from '../core/create-i18n.ts';
import { createHostStrings } from '../shell/host-strings.ts';
import { withOwnText } from '../shell/own-text.ts';
import { createTranslator, stringsOf, type Translator } from '../shell/translator.ts';

export const I18nContext = createContext<Translator | null>(null);

/** The namespace that `useTranslation` and `<T>` read when they name none. */
export const NamespaceContext = createContext('');

let english: Translator | undefined;

function inEnglish(): Translator {
  const host = { locale: 'en', string: stringsOf({}) };
  return (english ??= createTranslator({
    i18n: withOwnText(createI18n()),
    locale: 'en',
    host,
    hostStrings: createHostStrings(),
  }));
}

/** For Lodger's own components, which speak English where an app leaves `I18nProvider` out. */
export function useTranslator(): Translator {
  return useContext(I18nContext) ?? inEnglish();
}
