import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { basename, join } from 'node:path';
import { text } from 'node:stream/consumers';
import AxeBuilder from '@axe-core/playwright';
import { test as base, expect } from '@playwright/test';

const STANDALONE = process.env.LODGER_STANDALONE ?? 'dist/standalone';
const ASSETS = '/plugins/any/depth/';

const scriptJson = (page) => JSON.stringify(page).replaceAll('<', '\\u003c');

/** A host's page round the mount. Each part can be replaced. */
export function hostPage({ page, entry }, { html = '', head = '', body = '', before = '', mount } = {}) {
  mount ??= `<div id="app"></div><script type="application/json" data-page="app">${scriptJson(page)}</script>`;
  return `<!doctype html><html lang="en" ${html}><head><meta charset="utf-8"><title>Host</title>
    <meta name="viewport" content="width=device-width"><link rel="icon" href="data:,">
    <style>body { margin: 0 }</style>${head}</head>
    <body ${body}>${before}${mount}<script type="module" src="${entry}"></script></body></html>`;
}

/**
 * A scripted Inertia server on loopback. `answer(request)` returns, or resolves to, one of:
 * `{ props, ...pageFields }`, `{ redirect }` or `{ status, body, headers }`.
 */
async function startBackend(answer, { host, assets = STANDALONE } = {}) {
  const requests = [];
  const entry = ASSETS + JSON.parse(readFileSync(join(assets, 'manifest.json'), 'utf8')).entry;

  const server = createServer(async (incoming, response) => {
    const url = new URL(incoming.url, 'http://127.0.0.1');
    const file = join(assets, basename(url.pathname));
    if (url.pathname.startsWith(ASSETS) && existsSync(file)) {
      const type = file.endsWith('.css') ? 'text/css' : 'text/javascript';
      return response.writeHead(200, { 'Content-Type': type }).end(readFileSync(file));
    }

    const { method, headers } = incoming;
    const raw = await text(incoming);
    const only = headers['x-inertia-partial-data']?.split(',');
    const body = raw && headers['content-type']?.includes('json') ? JSON.parse(raw) : raw;
    const request = {
      method,
      headers,
      only,
      body,
      path: url.pathname,
      query: Object.fromEntries(url.searchParams),
    };
    requests.push(request);

    const reply = await answer(request);
    if (reply.redirect) return response.writeHead(303, { Location: reply.redirect }).end();
    if (reply.status)
      return response
        .writeHead(reply.status, { 'Content-Type': 'text/html', ...reply.headers })
        .end(reply.body);

    const props = Object.fromEntries(
      Object.entries(reply.props).filter(([name]) => !only || only.includes(name)),
    );
    const page = { component: 'Page', url: incoming.url, version: '1', ...reply, props };
    if (headers['x-inertia']) {
      const inertia = { 'Content-Type': 'application/json', 'X-Inertia': 'true', Vary: 'X-Inertia' };
      return response.writeHead(200, inertia).end(JSON.stringify(page));
    }
    const parts = typeof host === 'function' ? host(page, entry) : host;
    return response
      .writeHead(200, { 'Content-Type': 'text/html', Vary: 'X-Inertia' })
      .end(hostPage({ page, entry }, parts));
  });

  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const close = () => {
    server.closeAllConnections();
    server.close();
  };
  return { origin: `http://127.0.0.1:${server.address().port}`, requests, close };
}

export const test = base.extend({
  /** Starts a backend, opens `path` in the page and waits for Lodger to draw. */
  open: async ({ page }, provide) => {
    const backends = [];
    await provide(async (answer, { path = '/', ready = '[data-owner] h1', ...options } = {}) => {
      const backend = await startBackend(answer, options);
      backends.push(backend);
      await page.goto(backend.origin + path);
      if (ready) await page.locator(ready).first().waitFor();
      return backend;
    });
    backends.forEach(({ close }) => close());
  },

  /** Everything that the page writes to the console or throws. */
  consoleOutput: async ({ page }, provide) => {
    const lines = [];
    page.on('console', (message) => lines.push(message.text()));
    page.on('pageerror', (error) => lines.push(String(error)));
    await provide(lines);
  },
});

/** An answer that the test releases when it chooses. */
export function gate() {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  return { released, release };
}

export const json = (body, status = 200) => ({
  status,
  headers: { 'Content-Type': 'application/json' },
  body: JSON.stringify(body),
});

export const posts = (requests) => requests.filter(({ method }) => method === 'POST');

export async function violationsOn(page, rules) {
  const tags = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];
  // Lodger has no frames, so axe needs no second page to join their results in.
  const axe = new AxeBuilder({ page }).setLegacyMode();
  return (await (rules ? axe.withRules(rules) : axe.withTags(tags)).analyze()).violations;
}

export { expect };
