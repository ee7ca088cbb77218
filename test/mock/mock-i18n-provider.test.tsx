import { AuthProvider, ContractPage, registerDefaults, useTranslation } from 'lodger';
import { expect, test, vi } from 'vitest';
import { render } from 'vitest-browser-react';
import { MockI18nProvider } from '../../mock/i18n/mock-i18n-provider.tsx';
import { createDashboardPageContract } from '../../mock/pages/dashboard.ts';

registerDefaults();

function Dashboard() {
  return <ContractPage contract={createDashboardPageContract(useTranslation().t)} />;
}

test('a page factory speaks the locale given, and follows a change of it', async () => {
  const inLocale = (locale) => (
    <MockI18nProvider locale={locale}>
      <Dashboard />
    </MockI18nProvider>
  );
  const screen = await render(inLocale('pt-BR'));
  await expect.element(screen.getByRole('heading', { name: 'Painel' })).toBeVisible();
  await screen.rerender(inLocale('ar'));
  await expect.element(screen.getByRole('heading', { name: 'لوحة المعلومات' })).toBeVisible();
});

test('further shared props, strings and onVisit pass through', async () => {
  const onVisit = vi.fn();
  const props = { auth: { id: 1, name: 'Ada' }, theme: { strings: { 'courses.new': 'Add one' } } };
  const screen = await render(
    <MockI18nProvider props={props} onVisit={onVisit}>
      <AuthProvider>
        <Dashboard />
      </AuthProvider>
    </MockI18nProvider>,
  );
  await expect.element(screen.getByRole('button', { name: 'Account: Ada' })).toBeVisible();
  await screen.getByRole('link', { name: 'Add one' }).click();
  expect(onVisit).toHaveBeenCalledWith({ url: '/courses/new' });
});
