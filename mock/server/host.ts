import { createLocaleRouter } from 'lodger/i18n/server';
import { jsonReply, redirect, type HttpRequest, type Reply } from '../../src/cli/server/http.ts';
import { serve, type RunningServer } from '../../src/cli/server/serve.ts';
import { own } from '../../src/lib/values.ts';
import { i18n, LOCALES, translatorFor, type Locale } from '../i18n/translate.ts';
import { applySwitches } from '../surroundings/switches.ts';
import { HOST_PATH, type Assets } from './assets.ts';
import { withFault } from './faults.ts';
import { createSession, type Session } from './session.ts';
import type { App, Visit } from './visit.ts';

/** A first visit gets the browser's language. A path that begins with a locale switches to it. */
const languages = createLocaleRouter(i18n, { prefix: 'never' });

/** Serves `app` with sessions, inside the surroundings that each reader has chosen. */
export function startHost(app: App, assets: Assets, port?: number): Promise<RunningServer> {
  const sessions = new Map<string, Session>();

  async function answer(request: HttpRequest): Promise<Reply> {
    // Cookies ignore ports, so the name keeps two hosts on one machine apart.
    const cookie = `lodger_demo_${request.url.port}`;
    const id = new RegExp(`(?:^|; *)${cookie}=([^;]*)`).exec(request.headers.cookie ?? '')?.[1];
    const known = sessions.get(id ?? '');
    const session = known ?? createSession();
    sessions.set(session.id, session);

    const headers = { 'Accept-Language': request.headers['accept-language'] ?? '' };
    const routed = await languages.route(new Request(request.url, { headers }), known?.locale);
    session.locale = routed.i18n.locale as Locale;

    const visit: Visit = { ...request, session, t: translatorFor(session.locale), assets };
    const reply = routed.redirect
      ? redirect(routed.redirect)
      : (answerString(visit) ?? applySwitches(visit) ?? (await withFault(visit, () => app(visit))));
    const setCookie = { 'Set-Cookie': `${cookie}=${session.id}; Path=/; HttpOnly; SameSite=Lax` };
    return { ...reply, headers: { ...reply.headers, ...(id === session.id ? {} : setCookie) } };
  }
  return serve(answer, assets, port);
}

/** What the client's `asyncResolver` asks. A miss is null. */
function answerString({ url, session }: Visit): Reply | undefined {
  if (url.pathname !== `${HOST_PATH}string`) return undefined;
  return jsonReply(own(LOCALES[session.locale].strings, url.searchParams.get('key') ?? '') ?? null);
}
