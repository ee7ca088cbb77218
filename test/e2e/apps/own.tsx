// An app with its own createInertiaApp(), drawn in the host's DOM. Its providers remount at every visit.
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
import { registerWidgets } from './widgets.tsx';
import css from '../../../src/styles/document.css?inline';

document.head.append(Object.assign(document.createElement('style'), { id: 'lodger-css', textContent: css }));
registerDefaults();
registerWidgets();

function Page({ contract }) {
  return (
    <I18nProvider>
      <AuthProvider>
        <ScopeProvider>
          <FlashProvider>
            <ProgressProvider>
              <ContractPage contract={contract} />
            </ProgressProvider>
          </FlashProvider>
        </ScopeProvider>
      </AuthProvider>
    </I18nProvider>
  );
}

void createInertiaApp({ resolve: () => Page, progress: false, strictMode: true });
