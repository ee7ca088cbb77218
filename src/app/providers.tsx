import type { ReactNode } from 'react';
import { RequestGuards } from '../guards/request-guards.tsx';
import { messageOf } from '../lib/values.ts';
import { PageFault } from '../page/page-fault.tsx';
import { AuthProvider } from '../providers/auth-provider.tsx';
import { FlashProvider } from '../providers/flash-provider.tsx';
import { I18nProvider, type I18nProviderProps } from '../providers/i18n-provider.tsx';
import { usePageSource } from '../providers/page-source.tsx';
import { ProgressProvider } from '../providers/progress-provider.tsx';
import { ScopeProvider } from '../providers/scope-provider.tsx';
import { Surface } from '../providers/surface.tsx';
import { ErrorBoundary } from '../ui/error-boundary.tsx';

export function Providers<Texts>({ children, ...translation }: I18nProviderProps<Texts>): ReactNode {
  return (
    <I18nProvider {...translation}>
      <Surface>
        <AuthProvider>
          <ScopeProvider>
            <FlashProvider>
              <ProgressProvider>
                <Guarded>{children}</Guarded>
              </ProgressProvider>
            </FlashProvider>
          </ScopeProvider>
        </AuthProvider>
      </Surface>
    </I18nProvider>
  );
}

/** Gives an app's own pages what a contract page has: the CSRF token, and a message in place of a crash. */
function Guarded({ children }: { children: ReactNode }): ReactNode {
  return (
    <RequestGuards>
      <ErrorBoundary
        resetKey={usePageSource().props}
        fallback={(error) => <PageFault cause={messageOf(error)} />}
      >
        {children}
      </ErrorBoundary>
    </RequestGuards>
  );
}
