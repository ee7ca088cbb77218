import type { PageContract } from 'lodger';
import { DEMO_PASSWORD, MANAGER, TEACHER } from '../data/accounts.ts';
import type { Translate } from '../i18n/translate.ts';
import { contract, field } from './parts.ts';

export function createSignInPageContract(t: Translate): PageContract {
  const accounts = t('sign_in.accounts', { manager: MANAGER.email, teacher: TEACHER.email });
  const form = {
    action: '/sign-in',
    method: 'post',
    values: { email: MANAGER.email },
    schema: [
      field('email', 'email', t('people.email'), { required: true, helpText: accounts }),
      field('password', 'password', t('sign_in.password'), { required: true }),
    ],
    meta: { submitLabel: t('sign_in.title'), cancelHref: '/site' },
  };
  return contract(t, {
    key: 'sign-in',
    title: t('sign_in.title'),
    subtitle: t('sign_in.subtitle', { password: DEMO_PASSWORD }),
    shell: 'auth',
    regions: { content: [{ type: 'form_panel', key: 'sign-in', data: form }] },
  });
}
