import type { IncomingHttpHeaders, IncomingMessage } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { asDictionary, messageOf, type Dictionary } from '../../lib/values.ts';

export interface HttpRequest {
  method: string;
  url: URL;
  headers: IncomingHttpHeaders;
  body: Dictionary;
}

export interface Reply {
  status: number;
  headers?: Record<string, string>;
  body?: string | Uint8Array;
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
export function referrerOf({ headers: { referer = '' }, url }: HttpRequest): URL | undefined {
  const from = URL.canParse(referer) ? new URL(referer) : undefined;
  return from?.origin === url.origin ? from : undefined;
}

export function redirectBack(visit: HttpRequest, fallback = '/'): Reply {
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
      return asDictionary(value);
    }
    const fields = new Map<string, unknown>();
    for (const [key, sent] of await body.formData()) {
      const value = typeof sent === 'string' ? sent : sent.name;
      const listName = /^(.+)\[\d*\]$/.exec(key)?.[1];
      fields.set(listName ?? key, listName ? [fields.get(listName) ?? [], value].flat() : value);
    }
    return Object.fromEntries(fields);
  } catch (error) {
    throw new BadRequest(`The request's body could not be read: ${messageOf(error)}`, { cause: error });
  }
}

export function isInertia({ headers }: HttpRequest): boolean {
  return headers['x-inertia'] !== undefined;
}

/** The answer to an Inertia visit. */
export function pageReply(page: object, status = 200): Reply {
  const reply = jsonReply(page, status);
  return { ...reply, headers: { ...reply.headers, 'X-Inertia': 'true' } };
}

/** JSON that cannot end the script element round it. */
export function scriptJson(value: unknown): string {
  return JSON.stringify(value).replaceAll('<', '\\u003c');
}

/** Inertia 3's way to hand over the first page. */
export function pageScript(mountId: string, page: object): string {
  return `<script type="application/json" data-page="${mountId}">${scriptJson(page)}</script>`;
}

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}
