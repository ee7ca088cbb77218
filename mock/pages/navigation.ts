import type { Dictionary } from '../../src/lib/values.ts';
import { can, MANAGER, type Account } from '../data/accounts.ts';
import { certificatesDue, type Campus } from '../data/campus.ts';
import { createCampus } from '../data/seed.ts';
import type { Translate } from '../i18n/translate.ts';
import { EDITORS } from './automation.ts';

/** The `navigation` shared prop. It names no active item, so Lodger finds it from the address. */
export function createNavigation(
  t: Translate,
  campus: Campus = createCampus(),
  account: Account = MANAGER,
): Dictionary {
  const item = (key: string, icon?: string, href = `/${key}`): Dictionary => ({
    key,
    label: t(`nav.${key}`),
    icon,
    href,
  });
  const tools = {
    ...item('tools', 'wrench'),
    badge: certificatesDue(campus).length || null,
    badgeVariant: 'alert',
  };

  return {
    tree: [
      item('dashboard', 'layout-dashboard', '/'),
      { ...item('courses', 'graduation-cap'), badge: campus.courses.length },
      item('lessons', 'book-open'),
      {
        key: 'people',
        label: t('nav.people'),
        icon: 'users',
        collapsible: true,
        defaultOpen: true,
        children: [item('learners'), item('teachers'), item('enrolments')],
      },
      {
        key: 'automation',
        label: t('nav.automation'),
        icon: 'workflow',
        collapsible: true,
        children: Object.keys(EDITORS).map((name) =>
          item(`automation.${name}`, undefined, `/automation/${name}`),
        ),
      },
      item('reports', 'chart'),
      ...(can(account, 'site:manage') ? [tools, item('settings', 'settings')] : []),
    ],
    footer: [item('account', 'user'), item('help', 'help-circle'), item('site', 'globe')],
  };
}
