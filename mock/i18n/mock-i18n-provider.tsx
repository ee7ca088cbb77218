import { I18nProvider, SharedPropsProvider, type AsyncStringResolver } from 'lodger';
import { useMemo, type ComponentProps, type ReactNode } from 'react';
import { isDictionary } from '../../src/lib/values.ts';
import { LOCALES, type Locale } from './translate.ts';

interface MockI18nProviderProps extends Partial<ComponentProps<typeof SharedPropsProvider>> {
  /** @default 'en' */
  locale?: Locale;
  asyncResolver?: AsyncStringResolver;
}

/** Makes `useTranslation()` work on the demo's catalogues with no Inertia. `props` are further shared props. */
export function MockI18nProvider({
  locale = 'en',
  props,
  asyncResolver,
  children,
  ...page
}: MockI18nProviderProps): ReactNode {
  const shared = useMemo(() => {
    const theme = isDictionary(props?.theme) ? props.theme : {};
    const strings = { ...LOCALES[locale].strings, ...(isDictionary(theme.strings) ? theme.strings : {}) };
    return { ...props, locale, theme: { ...theme, strings } };
  }, [locale, props]);

  return (
    <SharedPropsProvider {...page} props={shared}>
      <I18nProvider asyncResolver={asyncResolver}>{children}</I18nProvider>
    </SharedPropsProvider>
  );
}
