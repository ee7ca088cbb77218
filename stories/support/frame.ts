import type { PageContract } from 'lodger';
import { link } from '../../mock/pages/parts.ts';
import { denseTable } from './examples.ts';
import { pageOf } from './story.ts';

export const navigation = {
  activeKey: 'loans',
  tree: [
    { key: 'desk', label: 'Front desk', icon: 'home', href: '/' },
    { key: 'loans', label: 'Loans', icon: 'book-open', href: '/loans', badge: 42 },
    { key: 'overdue', label: 'Overdue', icon: 'bell', href: '/overdue', badge: 3, badgeVariant: 'alert' },
  ],
  footer: [{ key: 'settings', label: 'Settings', icon: 'settings', href: '/settings' }],
};

export const shared = {
  navigation,
  auth: { id: 7, name: 'Noor Rahman', email: 'noor@example.org', capabilities: [], logoutUrl: '/sign-out' },
};

/** A page with all that a shell's header can show. `page` adds to that. */
export function framed(shell: string, page?: PageContract['page']): PageContract {
  return pageOf([{ ...denseTable, title: undefined }], {
    shell,
    resources: { branding: { appName: 'Town Library' } },
    page: {
      key: 'loans',
      title: 'Loans',
      subtitle: 'Everything that is out of the building',
      breadcrumbs: [{ label: 'Front desk', href: '/' }, { label: 'Loans' }],
      actions: [{ ...link('lend', 'Lend a book', '/loans/new'), intent: 'primary', icon: 'plus' }],
      ...page,
    },
  });
}
