import { onTestFinished } from 'vitest';
import { startHost } from '../../../mock/server/host.ts';

/** The protocol does not depend on what the bundle holds, so these tests skip the build. */
export const assets = { entry: '/_host/main.js', version: 'one', files: new Map([['/_host/main.js', '']]) };

/** The page object in a host's document, from either kind of mount. */
export function firstPageOf(html) {
  const script = /<script type="application\/json" data-page="[\w-]+">(.*?)<\/script>/.exec(html)?.[1];
  const attribute = /data-page="(\{[^"]*)"/.exec(html)?.[1];
  return JSON.parse(script ?? attribute.replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code)));
}

/** Serves `app`, loads `path` as a browser would, and returns that browser. It follows no later redirect. */
export async function connect(app, path = '/') {
  const host = await startHost(app, assets, 0);
  onTestFinished(host.close);
  const cookie = (await fetch(host.url)).headers.get('set-cookie').split(';')[0];
  const send = (to, { headers, ...init } = {}) =>
    fetch(new URL(to, host.url), { redirect: 'manual', ...init, headers: { cookie, ...headers } });

  const html = await (await send(path, { redirect: 'follow' })).text();
  const first = firstPageOf(html);

  const visit = (to, { method = 'GET', data, only, from, headers } = {}) =>
    send(to, {
      method,
      body: data && JSON.stringify(data),
      headers: {
        'X-Inertia': 'true',
        'X-Inertia-Version': first.version,
        ...(data && { 'Content-Type': 'application/json' }),
        ...(only && { 'X-Inertia-Partial-Component': 'Page', 'X-Inertia-Partial-Data': only.join(',') }),
        ...(from && { Referer: new URL(from, host.url).href }),
        ...headers,
      },
    });
  const page = async (to, options) => (await visit(to, options)).json();
  /** A change, signed as the bare surroundings expect. */
  const change = (method, to, options = {}) =>
    visit(to, { method, ...options, headers: { 'X-CSRF-Token': first.props.csrf_token } });

  return { url: host.url, html, first, send, visit, page, change };
}
