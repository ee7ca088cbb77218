import { createContext, useContext } from 'react';
import { createFormat } from '../core/format.ts';
import { createHostStrings } from '../core/host-strings.ts';
import { createLookup, createTranslator, type Translator } from '../core/translator.ts';

export const I18nContext = createContext<Translator | null>(null);

const english = createTranslator(
  createLookup({ locale: 'en', strings: {}, hostStrings: createHostStrings() }),
  createFormat('en'),
);

/** For Lodger's own components, which speak English where an app leaves `I18nProvider` out. */
export function useTranslator(): Translator {
  return useContext(I18nContext) ?? english;
}
