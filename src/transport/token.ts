import { http, router } from '@inertiajs/react';
import { isSameOrigin } from '../lib/url.ts';
import { isDictionary, own, toText, type Dictionary } from '../lib/values.ts';
import { connection, type Connection } from './connection.ts';

/** Kept apart from the props, since history and partial reloads bring older tokens back into those. */
let newest = { value: '', receivedAt: 0 };
const seen = new Set<string>();

/** Adds the CSRF token to every change that goes to this origin, an app's own included. */
export function signRequests(): () => void {
  note(connection.get()?.props ?? {});
  const stops = [
    router.on('beforeUpdate', ({ detail }) => note(detail.page.props)),
    http.onRequest(async (config) => {
      const page = connection.get();
      if (!page || config.method.toLowerCase() === 'get' || !isSameOrigin(config.url)) return config;

      const { header, param, maxAgeMs } = page.host.token;
      if (newest.value && Date.now() - newest.receivedAt >= maxAgeMs) await renew(page, config.signal);
      const token = newest.value || page.host.pageToken?.();
      const url = new URL(config.url, location.href);
      if (token && param) url.searchParams.set(param, token);
      const headers = {
        ...(token && header && { [header]: token }),
        // Where to lead back to. A site's referrer policy may keep that out of `Referer`.
        'X-Lodger-Page': location.pathname + location.search,
        ...config.headers,
      };
      return { ...config, url: url.href, headers };
    }),
  ];
  return () => stops.forEach((stop) => stop());
}

/** After a refusal or a new login, the next change asks for a new token first. */
export function distrustToken(): void {
  newest.receivedAt = 0;
}

function note(props: Dictionary, isFresh = false): void {
  const names = connection.get()?.host.token.props ?? [];
  const value = names.map((name) => toText(own(props, name))).find(Boolean);
  if (!value || (seen.has(value) && !isFresh)) return;
  seen.add(value);
  newest = { value, receivedAt: Date.now() };
}

/** A partial reload of the token alone, which any backend can answer. Through Inertia it would redraw the page. */
async function renew(
  { host, url, component = '', version }: Connection,
  signal?: AbortSignal,
): Promise<void> {
  const headers = {
    'X-Requested-With': 'XMLHttpRequest',
    'X-Inertia': 'true',
    'X-Inertia-Version': version ?? '',
    'X-Inertia-Partial-Component': component,
    'X-Inertia-Partial-Data': host.token.props.join(','),
  };
  try {
    const response = await fetch(url, { headers, signal, cache: 'no-store', mode: 'same-origin' });
    const page: unknown = await response.json();
    if (isDictionary(page) && isDictionary(page.props)) note(page.props, true);
  } catch {
    // The change goes with the old token, and its own answer says what is wrong.
  }
}
