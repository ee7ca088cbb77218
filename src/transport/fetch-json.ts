import { http } from '@inertiajs/react';
import { isSameOrigin, safeUrl } from '../lib/url.ts';

/** Reads plain JSON from a backend, outside Inertia. Rejects on any failure. */
export async function fetchJson(
  href: string,
  signal: AbortSignal,
  query: Record<string, string> = {},
): Promise<unknown> {
  if (!safeUrl(href)) throw new Error(`"${href}" is no address.`);
  const url = new URL(href, location.href);
  for (const [name, value] of Object.entries(query)) url.searchParams.set(name, value);
  // Another origin would have to allow the second header in a preflight.
  const headers = {
    Accept: 'application/json',
    ...(isSameOrigin(url) && { 'X-Requested-With': 'XMLHttpRequest' }),
  };
  const response = await fetch(url, { headers, signal, cache: 'no-store' });
  if (!response.ok) throw new Error(`HTTP ${response.status}`);
  return response.json();
}

/** POSTs JSON with the CSRF token, and gives the JSON answer. The page stays as it is. Rejects on any failure. */
export async function postJson(
  url: string,
  data: Record<string, unknown>,
  signal?: AbortSignal,
): Promise<unknown> {
  if (!safeUrl(url)) throw new Error(`"${url}" is no address.`);
  const answer = await http
    .getClient()
    .request({ method: 'post', url, data, signal, headers: { Accept: 'application/json' } });
  return JSON.parse(answer.data);
}
