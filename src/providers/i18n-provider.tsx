import { useInsertionEffect, useMemo, useRef, useState, useSyncExternalStore, type ReactNode } from 'react';
import { text } from '../contract/schema.ts';
import { theme } from '../contract/shared-props.ts';
import type { Host } from '../host/host.ts';
import { createFormat } from '../i18n/core/format.ts';
import { createHostStrings, type AsyncStringResolver } from '../i18n/core/host-strings.ts';
import { toLocaleTag } from '../i18n/core/locale.ts';
import { createLookup, createTranslator, type Translation } from '../i18n/core/translator.ts';
import { I18nContext } from '../i18n/react/context.ts';
import { readPreference } from '../lib/preference.ts';
import { useHost, useResources, useSharedProp } from './page-source.tsx';
import { useRequiredContext } from './required-context.ts';

export interface I18nProviderProps {
  /** Fetches the strings that `theme.strings` lacks. @default the host's own translation system */
  asyncResolver?: AsyncStringResolver;
  children: ReactNode;
}

const NO_STRINGS = {};

/** Translates with the strings in the `theme.strings` shared prop, then with the resolver. */
export function I18nProvider({ asyncResolver, children }: I18nProviderProps): ReactNode {
  const strings = useSharedProp('theme', theme, '<I18nProvider>')?.strings ?? NO_STRINGS;
  const locale = useLocale();
  const host = useHost();
  const timeZone = useResources()?.preferences.timezone ?? host.timeZone?.();
  const resolver = useStableResolver(asyncResolver ?? hostResolver(host));

  const [hostStrings] = useState(createHostStrings);
  const revision = useSyncExternalStore(hostStrings.revision.subscribe, hostStrings.revision.get, () => 0);

  const lookup = useMemo(
    () => createLookup({ locale, strings, hostStrings, resolver }),
    [locale, strings, hostStrings, resolver],
  );
  const format = useMemo(() => createFormat(locale, timeZone), [locale, timeZone]);
  // A fetched string makes a new translator, so that whatever showed the key is redrawn.
  const translator = useMemo(
    () => ({ ...createTranslator(lookup, format), revision }),
    [lookup, format, revision],
  );

  return <I18nContext value={translator}>{children}</I18nContext>;
}

export function useTranslation(): Translation {
  return useRequiredContext(I18nContext, 'useTranslation()', '<I18nProvider>');
}

/** The `ui` and `validators` domains are the client's own, so no host has them. */
function hostResolver({ resolveString }: Host): AsyncStringResolver | undefined {
  return (
    resolveString &&
    (async (key, domain) => (domain === 'ui' || domain === 'validators' ? key : resolveString(key, domain)))
  );
}

function useLocale(): string {
  const sent = useSharedProp('locale', text);
  const preferred = useResources()?.preferences.locale;
  const host = useHost();
  return useMemo(() => {
    const fromBrowser =
      typeof document === 'undefined' ? [] : [readPreference('middag-locale'), host.language()];
    return [sent, preferred, ...fromBrowser].map(toLocaleTag).find(Boolean) ?? 'en';
  }, [sent, preferred, host]);
}

/** A resolver written inline is new at every render, which must not restart effects that use `tAsync`. */
function useStableResolver(resolver: AsyncStringResolver | undefined): AsyncStringResolver | undefined {
  const latest = useRef(resolver);
  // Earlier than the effects of children, which may call `tAsync` at once.
  useInsertionEffect(() => void (latest.current = resolver));
  const [stable] = useState<AsyncStringResolver>(
    (): AsyncStringResolver => async (key, component, locale) =>
      latest.current?.(key, component, locale) ?? key,
  );
  return resolver && stable;
}
