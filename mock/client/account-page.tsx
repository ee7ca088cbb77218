import { Link } from '@inertiajs/react';
import { Can, Cannot, LanguageSwitcher, useAuth, useScope, useScopeKey, useTranslation } from 'lodger';
import { useEffect, useState, type ReactNode } from 'react';
import { CAPABILITIES } from '../data/accounts.ts';

const PAGE_HEIGHT = 'calc(100dvh - var(--host-header-height))';

/** A page of the app's own: no contract, only the providers. */
export function AccountPage(): ReactNode {
  const { t, tAsync } = useTranslation();
  const { user } = useAuth();
  const { term } = useScope();
  const organization = useScopeKey<{ name: string }>('organization');
  const [note, setNote] = useState('');
  useEffect(() => void tAsync('on_demand.account_note').then(setNote), [tAsync]);

  return (
    <div className="flex justify-center bg-background px-4 py-8" style={{ minHeight: PAGE_HEIGHT }}>
      <div className="w-full space-y-4" style={{ maxWidth: 560 }}>
        <Link href="/" className="block text-xs text-accent-strong underline">
          {t('account.back')}
        </Link>
        <div>
          <h1 className="text-xl font-semibold">{t('account.title')}</h1>
          <p className="text-muted-foreground">{note}</p>
        </div>
        <Card title={user?.name ?? ''}>
          <Fact name={t('account.email')}>{user?.email}</Fact>
          <Fact name={t('account.organization')}>{organization?.name}</Fact>
          <Fact name={t('account.term')}>{String(term)}</Fact>
          <Fact name={t('account.language')}>
            <LanguageSwitcher />
          </Fact>
        </Card>
        <Card title={t('account.permissions')}>
          {CAPABILITIES.map((capability) => (
            <Fact key={capability} name={t(`account.can.${capability}`)}>
              <Can capability={capability}>
                <span className="text-success">{t('account.allowed')}</span>
              </Can>
              <Cannot capability={capability}>
                <span className="text-destructive">{t('account.denied')}</span>
              </Cannot>
            </Fact>
          ))}
        </Card>
      </div>
    </div>
  );
}

function Card({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <section className="rounded-lg border bg-card">
      <h2 className="px-4 py-3 font-semibold">{title}</h2>
      <dl>{children}</dl>
    </section>
  );
}

function Fact({ name, children }: { name: string; children: ReactNode }): ReactNode {
  return (
    <div className="flex flex-wrap items-center justify-between gap-2 border-t px-4 py-2">
      <dt className="text-muted-foreground">{name}</dt>
      <dd>{children}</dd>
    </div>
  );
}
