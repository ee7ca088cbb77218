import { jsonReply, type HttpRequest, type Reply } from '../../src/cli/server/http.ts';
import { serve, type RunningServer } from '../../src/cli/server/serve.ts';
import { own } from '../../src/lib/values.ts';
import { LOCALES, translatorFor } from '../i18n/translate.ts';
import { applySwitches } from '../surroundings/switches.ts';
import { HOST_PATH, type Assets } from './assets.ts';
import { createSession, type Session } from './session.ts';
import type { App, Visit } from './visit.ts';

/** Serves `app` with sessions, inside the surroundings that each reader has chosen. */
export function startHost(app: App, assets: Assets, port?: number): Promise<RunningServer> {
  const sessions = new Map<string, Session>();

  function answer(request: HttpRequest): Reply {
    // Cookies ignore ports, so the name keeps two hosts on one machine apart.
    const cookie = `lodger_demo_${request.url.port}`;
    const id = new RegExp(`(?:^|; *)${cookie}=([^;]*)`).exec(request.headers.cookie ?? '')?.[1];
    const session = sessions.get(id ?? '') ?? createSession();
    sessions.set(session.id, session);

    const visit: Visit = { ...request, session, t: translatorFor(session.locale), assets };
    const reply = answerString(visit) ?? applySwitches(visit) ?? app(visit);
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
