import type { PageContract } from 'lodger';
import type { Translate } from '../i18n/translate.ts';
import { contract } from './parts.ts';

export function createHelpPageContract(t: Translate): PageContract {
  const items = [
    { label: t('courses.new'), description: t('help.new_course'), icon: 'plus', href: '/courses/new' },
    { label: t('nav.reports'), description: t('help.reports'), icon: 'chart', href: '/reports' },
    { label: t('nav.tools'), description: t('help.tools'), icon: 'wrench', href: '/tools' },
    { label: t('nav.account'), description: t('help.account'), icon: 'user', href: '/account' },
  ];
  return contract(t, {
    key: 'help',
    title: t('nav.help'),
    subtitle: t('help.subtitle'),
    shell: 'basic',
    template: 'sidebar',
    regions: {
      main: [{ type: 'markdown_panel', key: 'about', data: { content: t('help.body') } }],
      aside: [{ type: 'link_list', key: 'shortcuts', data: { items } }],
    },
  });
}

/** In place of a page that does not exist, or that the user may not see. */
export function createErrorPageContract(t: Translate, status: 403 | 404 = 404): PageContract {
  const [variant, title, description] =
    status === 404
      ? ['no-results', t('common.not_found'), t('common.not_found_text')]
      : ['permission', t('account.denied'), t('common.forbidden')];
  const data = { variant, description, ctaSecondary: { label: t('common.to_dashboard'), href: '/' } };
  return contract(t, {
    key: 'error',
    title,
    regions: { content: [{ type: 'empty_state', key: 'error', data }] },
  });
}
