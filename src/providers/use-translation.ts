import { useCallback, useMemo, type ReactNode } from 'react';
import type { Scope, ScopeOptions } from '../i18n/core/scope.ts';
import type { AnyTexts, Below, PlainValue, TranslateAs } from '../i18n/core/typed-keys.ts';
import { I18nContext } from '../i18n/react/context.ts';
import { useMessageScope } from '../i18n/react/use-scope.ts';
import type { Translator } from '../i18n/shell/translator.ts';
import { writePreference } from '../lib/preference.ts';
import { STORAGE_KEYS } from '../lib/storage-keys.ts';
import { useDirection } from '../theme/hooks.ts';
import { useRequiredContext } from './required-context.ts';

type TextValue = Exclude<PlainValue, (text: string) => string>;
type RichValue = TextValue | ReactNode | ((children: ReactNode) => ReactNode);

export interface Translation<Texts = AnyTexts>
  extends Omit<Scope<Texts>, 't' | 'load'>, Pick<Translator, 'tAsync'> {
  /** Gives text, or with an element among the values, something to draw. */
  t: TranslateAs<Texts, TextValue, string> & TranslateAs<Texts, RichValue, ReactNode>;
  /** Switches with no reload, once the locale's catalogues have loaded. */
  setLocale: (locale: string) => Promise<void>;
}

/** Pass the type of the source dictionary, and of any prefix, to have keys and variables checked. */
export function useTranslation<Texts = AnyTexts, Prefix extends string | undefined = undefined>(
  options: Pick<ScopeOptions, 'namespace'> & { prefix?: string extends keyof Texts ? string : Prefix } = {},
): Translation<Below<Texts, Prefix>> {
  const { i18n, tAsync } = useRequiredContext(I18nContext, 'useTranslation()', '<I18nProvider>');
  const scope = useMessageScope(options);
  const dir = useDirection();
  const setLocale = useCallback(
    (locale: string) => {
      writePreference(STORAGE_KEYS.locale, locale);
      return i18n.setLocale(locale);
    },
    [i18n],
  );
  return useMemo(
    () => ({ ...scope, dir, tAsync, setLocale }),
    [scope, dir, tAsync, setLocale],
  ) as unknown as Translation<Below<Texts, Prefix>>;
}
