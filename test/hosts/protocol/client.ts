import { randomUUID } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';

export function addProbe(pluginFolder, namespace) {
  const probe = readFileSync(join(import.meta.dirname, 'probe.php'), 'utf8');
  writeFileSync(join(pluginFolder, 'probe.php'), probe.replace('use Probe', `use ${namespace}`));
}

export const firstPageIn = (html) => JSON.parse(/data-page="[^"]+">(.*?)<\/script>/.exec(html)[1]);
export const json = async (response) => (await response).json();
export const only = (names) => ({ 'X-Inertia-Partial-Component': 'Page', 'X-Inertia-Partial-Data': names });
export const outcomeOf = ({ props, flash }) => ({ errors: props.errors, flash });
export const NO_OUTCOME = { errors: {}, flash: {} };

/**
 * Fixtures for talking to the probe over HTTP. They need `probe`, which says what differs between hosts.
 * A request's `worker` asks for another PHP process than the usual one, where the tests run the servers.
 */
export const protocolFixtures = {
  /** Gives a new login. `send` is a signed Inertia request that follows no redirect. */
  signIn: async ({ playwright, baseURL, probe }, provide) => {
    const contexts = [];
    await provide(async (as = 'admin') => {
      const http = await playwright.request.newContext({ baseURL });
      contexts.push(http);
      await probe.logIn(http, as);
      const first = firstPageIn(await (await http.get(probe.url('/'))).text());
      const signed = {
        'X-Inertia': 'true',
        'X-Inertia-Version': first.version,
        [probe.tokenHeader]: first.props[probe.tokenProp],
      };
      const send = (route, { key, headers, worker = 0, ...options } = {}) =>
        http.fetch((probe.workers?.[worker] ?? '') + probe.url(route), {
          maxRedirects: 0,
          ...options,
          headers: { ...signed, ...(key !== undefined && { 'Idempotency-Key': key }), ...headers },
        });
      return {
        http,
        first,
        send,
        post: (route, options) => send(route, { method: 'POST', ...options }),
        page: (route, options) => json(send(route, options)),
        outcome: async (options) => outcomeOf(await json(send('/', options))),
      };
    });
    await Promise.all(contexts.map((http) => http.dispose()));
  },

  me: async ({ signIn }, provide) => provide(await signIn()),

  // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  key: ({}, provide) => provide(randomUUID()),
};

/** What the handlers of `job` have done. A handler that was told to `hold` waits for `go()`. */
export function watch(login, job) {
  const steps = (options) => login.page(`/steps&job=${job}`, options);
  return {
    steps,
    // A worker of `php -S` may accept this request beside the one that is held, so it is asked again.
    started: () =>
      expect(async () => expect(await steps({ timeout: 3000 })).toContain('ran')).toPass({ timeout: 20_000 }),
    go: () => login.send(`/go&job=${job}`),
  };
}
