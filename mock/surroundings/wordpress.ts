import { escapeHtml, jsonReply } from '../../src/cli/server/http.ts';
import { LOCALES } from '../i18n/translate.ts';
import { formField, stylesheet } from './html.ts';
import type { Surroundings } from './surroundings.ts';

export const wordpress: Surroundings = {
  frame({ session, t, url }, { content, switcher }) {
    const isOwnPage = url.pathname === '/site';
    const item = (key: string, href: string, isCurrent = false): string =>
      `<li><a href="${href}" ${isCurrent ? 'aria-current="page"' : ''}>${escapeHtml(t(key))}</a></li>`;
    const menu = [
      item('host.home', '/site', isOwnPage),
      item('host.posts', '/site'),
      item('host.media', '/site'),
      item('app.name', '/', !isOwnPage),
      item('host.settings', '/site'),
    ];
    const rtl = LOCALES[session.locale].direction === 'rtl' ? 'rtl' : '';
    return {
      head: stylesheet('wordpress'),
      body: `<body class="wp-admin admin-color-fresh ${rtl}">
        <header id="wpadminbar"><a href="/site">${escapeHtml(t('host.site'))}</a>${switcher}</header>
        <nav id="adminmenuwrap" aria-label="${escapeHtml(t('host.menu'))}"><ul id="adminmenu">${menu.join('')}</ul></nav>
        <main id="wpcontent">${content}</main>
      </body>`,
    };
  },
  mount: (page) => `<div id="campus-app" data-page="${escapeHtml(JSON.stringify(page))}"></div>`,
  tokenProp: 'csrfToken',
  tokensIn: (visit) => [visit.headers['x-wp-nonce'], formField(visit, '_wpnonce')],
  refusal: jsonReply({ message: 'The nonce is missing or wrong.', error: 'csrf_check_failed' }, 403),
  pageParam: 'paged',
};
