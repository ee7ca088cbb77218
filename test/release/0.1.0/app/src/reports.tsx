import { Link as InertiaLink, router, useForm, usePage } from '@inertiajs/react';
import {
  Button,
  Can,
  Cannot,
  Currency,
  DateTime,
  Icon,
  Link,
  Plural,
  postJson,
  setAppearance,
  T,
  toggleDir,
  useAuth,
  useIsDark,
  useScopeKey,
  useTranslation,
  Var,
} from 'lodger';
import { msg } from 'lodger/i18n';
import { useState, type ReactNode } from 'react';

const OPEN = msg('Open', {}, { context: 'Said of a room', maxChars: 12 });

export default function Reports({ total }: { total: number }): ReactNode {
  const { t, tAsync, locale, setLocale } = useTranslation();
  const { user } = useAuth();
  const form = useForm({ note: '' });
  const [answer, setAnswer] = useState('');
  const facts = [usePage().url, useScopeKey<string>('campus'), useIsDark() ? 'dark' : 'light', locale];

  return (
    <div>
      <h1>{t`Yearly reports`}</h1>
      <ul>
        <li>{facts.join(' ')}</li>
        <li><T>Welcome, <Var name="name">{user?.name}</Var></T></li>
        <li><T><Plural n={total} one="One report" other="Several reports" /></T></li>
        <li>{t(OPEN)}</li>
        <li><Currency value={12.5} /></li>
        <li><DateTime value="2026-01-01T20:00:00Z" options={{ day: 'numeric' }} /></li>
        <li><Can capability="reports">may read</Can> <Cannot capability="refunds">may not refund</Cannot></li>
      </ul>
      <Icon name="desk" />
      <p id="total">{`Total ${total}`}</p>
      <output>{form.errors.note ?? answer}</output>
      <Button onClick={() => router.reload({ only: ['total'] })}>Count again</Button>
      <Button onClick={() => form.post('/notes')}>Send the note</Button>
      <Button onClick={() => void postJson('/sum', { of: [1, 2] }).then((sum) => setAnswer(JSON.stringify(sum)))}>Sum</Button>
      <Button onClick={() => void tAsync('title', 'local_desk').then(setAnswer)}>Ask the host</Button>
      <Button onClick={() => setAppearance('dark')}>Darken</Button>
      <Button onClick={() => toggleDir()}>Turn</Button>
      <Button onClick={() => void setLocale('de')}>Deutsch</Button>
      <InertiaLink href="/reports?year=2020">Earlier</InertiaLink>
      <Link href="/">Bookings</Link>
    </div>
  );
}
