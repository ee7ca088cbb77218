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

/** As `fetchJson`, for a question too long for an address. Inertia's client carries the CSRF token. */
export async function postJson(
  url: string,
  signal: AbortSignal,
  data: Record<string, unknown>,
): Promise<unknown> {
  if (!safeUrl(url)) throw new Error(`"${url}" is no address.`);
  const answer = await http
    .getClient()
    .request({ method: 'post', url, data, signal, headers: { Accept: 'application/json' } });
  return JSON.parse(answer.data);
}
