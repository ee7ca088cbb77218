import { escapeHtml, pageScript, scriptJson, textReply } from '../../src/cli/server/http.ts';
import { LOCALES } from '../i18n/translate.ts';
import { formField, stylesheet } from './html.ts';
import type { Surroundings } from './surroundings.ts';

export const moodle: Surroundings = {
  frame({ session, t }, { content, switcher }) {
    const { direction } = LOCALES[session.locale];
    const config = { sesskey: session.csrfToken, language: session.locale.toLowerCase().replace('-', '_') };
    return {
      rootAttributes: `data-bs-theme="${session.isDark ? 'dark' : 'light'}"`,
      head: `${stylesheet(`bootstrap.${direction}`)}<script>var M = { cfg: ${scriptJson(config)} };</script>`,
      body: `<body class="pagelayout-admin dir-${direction}">
        <nav class="navbar sticky-top bg-body border-bottom px-3 column-gap-3 row-gap-1 justify-content-start" aria-label="${escapeHtml(t('host.menu'))}">
          <a class="navbar-brand m-0 fs-6 fw-semibold me-auto" href="/site">${escapeHtml(t('host.site'))}</a>
          <label class="form-check form-switch m-0 small">
            <input class="form-check-input" type="checkbox" role="switch" data-host-dark ${session.isDark ? 'checked' : ''}>
            ${escapeHtml(t('host.dark'))}
          </label>
          ${switcher}
        </nav>
        <main id="region-main">${content}</main>
      </body>`,
    };
  },
  mount: (page) => `<div id="app" class="middag-root"></div>${pageScript('app', page)}`,
  tokenProp: 'csrf_token',
  tokensIn: (visit) => [visit.url.searchParams.get('sesskey'), formField(visit, 'sesskey')],
  // Moodle answers every exception with 404 and an HTML page.
  refusal: textReply(
    404,
    '<!doctype html><title>Error</title><p class="errormessage">The sesskey is missing or wrong (invalidsesskey).</p>',
    'text/html',
  ),
  pageParam: 'page',
};
