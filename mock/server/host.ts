import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server } from 'node:http';
import { isIP, type AddressInfo } from 'node:net';
import { messageOf, own } from '../../src/lib/values.ts';
import { LOCALES, translatorFor } from '../i18n/translate.ts';
import { applySwitches } from '../surroundings/switches.ts';
import { HOST_PATH, type Assets } from './assets.ts';
import { BadRequest, jsonReply, readBody, textReply, type App, type Reply, type Visit } from './http.ts';
import { createSession, type Session } from './session.ts';

const ADDRESS = '127.0.0.1';
const DEFAULT_PORT = 5180;
const PORTS_TO_TRY = 100;

interface RunningHost {
  url: string;
  close: () => void;
}

/** With no `port`, it takes the first free one from the default up. Zero lets the system choose. */
export async function startHost(app: App, assets: Assets, port?: number): Promise<RunningHost> {
  const sessions = new Map<string, Session>();

  async function answer(request: IncomingMessage): Promise<Reply> {
    const url = urlOf(request);
    const file = assets.files.get(url.pathname);
    if (file !== undefined) {
      const type = url.pathname.endsWith('.css') ? 'text/css' : 'text/javascript';
      return { status: 200, headers: { 'Content-Type': `${type}; charset=utf-8` }, body: file };
    }

    // Cookies ignore ports, so the name keeps two hosts on one machine apart.
    const cookie = `lodger_demo_${request.socket.localPort}`;
    const id = new RegExp(`(?:^|; *)${cookie}=([^;]*)`).exec(request.headers.cookie ?? '')?.[1];
    const session = sessions.get(id ?? '') ?? createSession(app.surroundings);
    sessions.set(session.id, session);

    const { method = 'GET', headers } = request;
    const visit: Visit = {
      method: method === 'HEAD' ? 'GET' : method,
      url,
      headers,
      body: await readBody(request),
      session,
      t: translatorFor(session.locale),
      assets,
    };
    const reply = answerString(visit) ?? applySwitches(visit) ?? app.answer(visit);
    const setCookie = { 'Set-Cookie': `${cookie}=${session.id}; Path=/; HttpOnly; SameSite=Lax` };
    return { ...reply, headers: { ...reply.headers, ...(id === session.id ? {} : setCookie) } };
  }

  const server = createServer((request, response) => {
    void answer(request)
      .catch(answerFailure)
      .then(({ status, headers, body }) => {
        const always = {
          'Cache-Control': 'no-store',
          Vary: 'X-Inertia',
          'X-Content-Type-Options': 'nosniff',
        };
        response.writeHead(status, { ...always, ...headers }).end(body);
      });
  });
  await listen(server, port);

  return {
    url: `http://${ADDRESS}:${(server.address() as AddressInfo).port}/`,
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}

async function listen(server: Server, chosen: number | undefined): Promise<void> {
  const ports =
    chosen === undefined ? Array.from({ length: PORTS_TO_TRY }, (_, step) => DEFAULT_PORT + step) : [chosen];
  for (const port of ports) {
    try {
      await once(server.listen(port, ADDRESS), 'listening');
      return;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EADDRINUSE') throw error;
    }
  }
  const taken = ports.length > 1 ? `Ports ${ports[0]} to ${ports.at(-1)} are` : `Port ${chosen} is`;
  throw new Error(`${taken} in use. Choose another with --port.`);
}

function urlOf({ headers: { host = ADDRESS }, url = '/' }: IncomingMessage): URL {
  const full = `http://${host}${url}`;
  if (!url.startsWith('/') || !URL.canParse(full)) throw new BadRequest('The address is malformed.');
  const parsed = new URL(full);
  // Another site could point a name of its own at this machine, and then read the viewed files.
  if (parsed.hostname !== 'localhost' && !isIP(parsed.hostname)) {
    throw new BadRequest(`The demo host answers as ${ADDRESS} or localhost, not as ${parsed.hostname}.`);
  }
  return parsed;
}

/** What the client's `asyncResolver` asks. A miss is null. */
function answerString({ url, session }: Visit): Reply | undefined {
  if (url.pathname !== `${HOST_PATH}string`) return undefined;
  return jsonReply(own(LOCALES[session.locale].strings, url.searchParams.get('key') ?? '') ?? null);
}

function answerFailure(error: unknown): Reply {
  if (error instanceof BadRequest) return textReply(400, error.message);
  console.error(error);
  return textReply(500, messageOf(error));
}
