import {
  AuthProvider,
  FlashProvider,
  ProgressProvider,
  ScopeProvider,
  useIsDark,
  type AsyncStringResolver,
  type SharedPropsProvider,
  type ShellProps,
} from 'lodger';
import { useMemo, type ComponentProps, type ReactNode } from 'react';
import { MockI18nProvider } from '../../mock/i18n/mock-i18n-provider.tsx';
import { LOCALES, type Locale } from '../../mock/i18n/translate.ts';

/** What a story's backend would send, and where its requests go. */
export interface StoryArgs extends Pick<ComponentProps<typeof SharedPropsProvider>, 'url' | 'onVisit'> {
  contract: unknown;
  shared?: Record<string, unknown>;
  asyncResolver?: AsyncStringResolver;
}

interface StageProps extends Partial<StoryArgs> {
  locale: Locale;
  fillsWindow: boolean;
  children: ReactNode;
}

/** The five providers in their order, fed with no server, inside a mount element. */
export function Stage(props: StageProps): ReactNode {
  const { contract, shared, url, onVisit, asyncResolver, locale, fillsWindow, children } = props;
  const pageProps = useMemo(() => ({ contract, ...shared }), [contract, shared]);
  return (
    <div
      className="middag-root"
      data-theme={useIsDark() ? 'dark' : 'light'}
      style={{ background: 'var(--background)', minHeight: fillsWindow ? '100dvh' : undefined }}
    >
      <MockI18nProvider {...{ locale, url, onVisit, asyncResolver }} props={pageProps}>
        <AuthProvider>
          <ScopeProvider>
            <FlashProvider>
              <ProgressProvider>{children}</ProgressProvider>
            </FlashProvider>
          </ScopeProvider>
        </AuthProvider>
      </MockI18nProvider>
    </div>
  );
}

/** A shell with no frame, for stories about what is inside a page. */
export function BareShell({ children }: ShellProps): ReactNode {
  return (
    <div style={{ padding: 'var(--gutter)' }}>
      <div style={{ containerType: 'inline-size' }}>{children}</div>
    </div>
  );
}

export function localeOf({ locale }: Record<string, unknown>): Locale {
  return typeof locale === 'string' && Object.hasOwn(LOCALES, locale) ? (locale as Locale) : 'en';
}
