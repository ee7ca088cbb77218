import type { IncomingHttpHeaders, IncomingMessage } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { isDictionary, messageOf, type Dictionary } from '../../src/lib/values.ts';
import type { Translate } from '../i18n/translate.ts';
import type { Assets } from './assets.ts';
import type { Session } from './session.ts';

/** One request, with all that is known about its sender. */
export interface Visit {
  method: string;
  url: URL;
  headers: IncomingHttpHeaders;
  body: Dictionary;
  session: Session;
  t: Translate;
  assets: Assets;
}

export interface Reply {
  status: number;
  headers?: Record<string, string>;
  body?: string | Uint8Array;
}

/** What the host serves: the demo, or the viewer. */
export interface App {
  /** The surroundings that a new session starts in. */
  surroundings: Session['surroundings'];
  answer: (visit: Visit) => Reply;
}

/** The sender's mistake, answered with 400. */
export class BadRequest extends Error {}

export function textReply(status: number, body: string, type = 'text/plain'): Reply {
  return { status, headers: { 'Content-Type': `${type}; charset=utf-8` }, body };
}

export function jsonReply(value: unknown, status = 200): Reply {
  return textReply(status, JSON.stringify(value), 'application/json');
}

/** Always 303, because a browser repeats a PUT or a DELETE after a 302. */
export function redirect(location: string): Reply {
  return { status: 303, headers: { Location: location } };
}

/** The path and query. A doubled first slash would name another site. */
export function localPart({ pathname, search }: URL): string {
  return pathname.replace(/^\/+/, '/') + search;
}

/** The page of this host that the request came from. */
export function referrerOf({ headers: { referer = '' }, url }: Visit): URL | undefined {
  const from = URL.canParse(referer) ? new URL(referer) : undefined;
  return from?.origin === url.origin ? from : undefined;
}

export function redirectBack(visit: Visit, fallback = '/'): Reply {
  const from = referrerOf(visit);
  return redirect(from ? localPart(from) : fallback);
}

/** JSON, form-encoded or multipart fields. A file stands as its name. */
export async function readBody(request: IncomingMessage): Promise<Dictionary> {
  const bytes = await buffer(request);
  if (bytes.length === 0) return {};
  const type = request.headers['content-type'] ?? '';
  const body = new Response(new Uint8Array(bytes), { headers: { 'Content-Type': type } });
  try {
    if (type.includes('json')) {
      const value: unknown = await body.json();
      return isDictionary(value) ? value : {};
    }
    const fields = Array.from(await body.formData());
    return Object.fromEntries(
      fields.map(([key, value]) => [key, typeof value === 'string' ? value : value.name]),
    );
  } catch (error) {
    throw new BadRequest(`The request's body could not be read: ${messageOf(error)}`, { cause: error });
  }
}
