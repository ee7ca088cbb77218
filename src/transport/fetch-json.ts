import { parseJson } from '../lib/json.ts';
import { isSameOrigin, safeUrl } from '../lib/url.ts';
import type { Dictionary } from '../lib/values.ts';
import { inTurn } from './exchange.ts';
import type { HttpRequest } from './http.ts';
import { signAfresh } from './submit.ts';
import { resolveUrl, type Transport } from './transport.ts';

/** Reads plain JSON from a backend, outside Inertia. Rejects on any failure. */
export async function fetchJson(
  transport: Transport,
  href: string,
  signal: AbortSignal,
  query: Record<string, string> = {},
): Promise<unknown> {
  const url = checked(transport, href);
  for (const [name, value] of Object.entries(query)) url.searchParams.set(name, value);
  return send(transport, { method: 'get', url: url.href, signal });
}

/** POSTs JSON with the CSRF token, and gives the JSON answer. Rejects on any failure. */
export async function sendJson(
  transport: Transport,
  href: string,
  data: Dictionary,
  signal?: AbortSignal,
): Promise<unknown> {
  const url = checked(transport, href).href;
  return send(transport, await signAfresh(transport, { method: 'post', url, data, signal }));
}

function checked(transport: Transport, href: string): URL {
  if (!safeUrl(href)) throw new Error(`"${href}" is no address.`);
  return resolveUrl(transport, href);
}

async function send(transport: Transport, request: HttpRequest): Promise<unknown> {
  const headers = {
    Accept: 'application/json',
    // Another origin would have to allow these in a preflight.
    ...(isSameOrigin(request.url) && { 'X-Requested-With': 'XMLHttpRequest', 'Cache-Control': 'no-cache' }),
    ...request.headers,
  };
  const response = await inTurn(transport, 'visit', { ...request, headers }, transport.router.http);
  request.signal?.throwIfAborted();
  if (response.status >= 400) throw Object.assign(new Error(`HTTP ${response.status}`), { response });
  return parseJson(response.file ? await response.file.text() : response.data);
}
