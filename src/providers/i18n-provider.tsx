import {
  useInsertionEffect,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
  useSyncExternalStore,
  type ReactNode,
} from 'react';
import type { Host } from '../host/host.ts';
import { createI18n, internalsOf, type I18n } from '../i18n/core/create-i18n.ts';
import type { AnyTexts } from '../i18n/core/typed-keys.ts';
import { I18nContext } from '../i18n/react/context.ts';
import { createHostStrings, type AsyncStringResolver } from '../i18n/shell/host-strings.ts';
import { withOwnText } from '../i18n/shell/own-text.ts';
import { createTranslator } from '../i18n/shell/translator.ts';
import { useStore } from './client-context.ts';
import { followPage, hostTextsOf, isFollowing, localesOf } from './page-language.ts';
import { useHost, usePageSource, useResources } from './page-source.tsx';

export interface I18nProviderProps<Texts = AnyTexts> {
  /** The app's own messages and formats, from `createI18n`. It takes the page's locale. */
  i18n?: I18n<Texts>;
  /** Fetches the strings that `theme.strings` lacks. @default the host's own translation system */
  asyncResolver?: AsyncStringResolver;
  children: ReactNode;
}

/** Translates with the `theme.strings` shared prop, the app's catalogues, and the resolver. */
export function I18nProvider<Texts>({
  i18n: given,
  asyncResolver,
  children,
}: I18nProviderProps<Texts>): ReactNode {
  const { props } = usePageSource('<I18nProvider>');
  const [ownInstance] = useState(() => createI18n());
  const i18n = withOwnText((given as I18n | undefined) ?? ownInstance);
  const host = useHost();
  const { asked, ofHost } = useMemo(() => localesOf(i18n, props, host), [i18n, props, host]);
  const texts = useMemo(() => hostTextsOf(ofHost, props.theme, host), [ofHost, props.theme, host]);
  const locale = useShownLocale(i18n, asked);
  useLayoutEffect(() => void followPage(i18n, asked, texts), [i18n, asked, texts]);

  const { timezone, dateFormat } = useResources()?.preferences ?? {};
  const timeZone = timezone ?? host.timeZone?.();
  const { site } = host;
  const resolver = useStableResolver(asyncResolver ?? hostResolver(host));
  const [hostStrings] = useState(createHostStrings);
  const stable = useMemo(
    () => createTranslator({ i18n, locale, timeZone, site, dateFormat, host: texts, hostStrings, resolver }),
    [i18n, locale, timeZone, site, dateFormat, texts, hostStrings, resolver],
  );

  // A new object for each string or catalogue that arrives, so that whatever showed a stand-in is redrawn.
  const loaded = useStore(internalsOf(i18n).changes);
  const fetched = useSyncExternalStore(hostStrings.revision.subscribe, hostStrings.revision.get, () => 0);
  const translator = useMemo(() => ({ ...stable, loaded, fetched }), [stable, loaded, fetched]);

  return <I18nContext value={translator}>{children}</I18nContext>;
}

/** The page's locale at once, and the instance's from the moment that it is switched. */
function useShownLocale(i18n: I18n, asked: string): string {
  const start = { asked, locale: isFollowing(i18n, asked) ? i18n.locale : asked };
  const [shown, setShown] = useState(start);
  if (shown.asked !== asked) setShown(start);
  useLayoutEffect(
    () =>
      i18n.on('locale', ({ locale }) =>
        setShown((last) => (last.locale === locale ? last : { ...last, locale })),
      ),
    [i18n],
  );
  return shown.locale;
}

/** The `ui` and `validators` domains are the client's own, so no host has them. */
function hostResolver({ resolveString }: Host): AsyncStringResolver | undefined {
  return (
    resolveString &&
    (async (key, domain) => (domain === 'ui' || domain === 'validators' ? key : resolveString(key, domain)))
  );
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
