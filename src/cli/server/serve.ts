import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server } from 'node:http';
import { isIP, type AddressInfo } from 'node:net';
import { messageOf } from '../../lib/values.ts';
import { BadRequest, readBody, textReply, type HttpRequest, type Reply } from './http.ts';

const ADDRESS = '127.0.0.1';
const DEFAULT_PORT = 5180;
const PORTS_TO_TRY = 100;
const ALWAYS = { 'Cache-Control': 'no-store', Vary: 'X-Inertia', 'X-Content-Type-Options': 'nosniff' };

export interface RunningServer {
  url: string;
  close: () => void;
}

/** Scripts and stylesheets. */
export interface StaticFiles {
  /** The URL of the module that starts the app. */
  entry: string;
  /** By URL. */
  files: ReadonlyMap<string, string | Uint8Array>;
}

/** Serves on loopback. With no `port`, it takes the first free one from the default up. Zero lets the system choose. */
export async function serve(
  answer: (request: HttpRequest) => Reply | Promise<Reply>,
  { files }: StaticFiles,
  port?: number,
): Promise<RunningServer> {
  async function reply(incoming: IncomingMessage): Promise<Reply> {
    const url = urlOf(incoming);
    const file = files.get(url.pathname);
    if (file !== undefined) {
      const type = url.pathname.endsWith('.css') ? 'text/css' : 'text/javascript';
      return { status: 200, headers: { 'Content-Type': `${type}; charset=utf-8` }, body: file };
    }
    const { method = 'GET', headers } = incoming;
    const body = await readBody(incoming);
    // A form with files goes by POST, and names its real method.
    const meant = method === 'POST' && typeof body._method === 'string' ? body._method.toUpperCase() : method;
    return answer({ method: meant === 'HEAD' ? 'GET' : meant, url, headers, body });
  }

  const server = createServer((incoming, response) => {
    void reply(incoming)
      .catch(answerFailure)
      .then(({ status, headers, body }) => response.writeHead(status, { ...ALWAYS, ...headers }).end(body));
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

/** The `--port` option, else the `PORT` setting. */
export function choosePort(option: string | undefined): number | undefined {
  const text = option ?? (process.env.PORT || undefined);
  if (text === undefined) return undefined;
  if (/^\d+$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw new Error(`The port must be a number from 0 to 65535, not "${text}".`);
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
    throw new BadRequest(`This server answers as ${ADDRESS} or localhost, not as ${parsed.hostname}.`);
  }
  return parsed;
}

function answerFailure(error: unknown): Reply {
  if (error instanceof BadRequest) return textReply(400, error.message);
  console.error(error);
  return textReply(500, messageOf(error));
}
