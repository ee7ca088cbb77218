import { createInertiaApp } from '@inertiajs/react';
import {
  AuthProvider,
  ContractPage,
  FlashProvider,
  I18nProvider,
  ProgressProvider,
  registerDefaults,
  ScopeProvider,
} from 'lodger';
import type { ReactNode } from 'react';
import { i18n } from './i18n.ts';
import { registerParts } from './parts.tsx';
import css from 'lodger/style.css?inline';

function Providers({ children }: { children: ReactNode }): ReactNode {
  return (
    <I18nProvider i18n={i18n}>
      <AuthProvider>
        <ScopeProvider>
          <FlashProvider>
            <ProgressProvider>{children}</ProgressProvider>
          </FlashProvider>
        </ScopeProvider>
      </AuthProvider>
    </I18nProvider>
  );
}

document.head.append(Object.assign(document.createElement('style'), { textContent: css }));
registerDefaults();
registerParts();
void createInertiaApp({ resolve: () => ContractPage, layout: () => Providers, progress: false });
