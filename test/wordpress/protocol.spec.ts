import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { button, heading, lodger, toasts } from '../hosts/page.ts';
import { addProbe, NO_OUTCOME, protocolFixtures, watch } from '../hosts/protocol/client.ts';
import { multipart, numbered } from '../hosts/protocol/requests.ts';
import { defineProtocolSuite } from '../hosts/protocol/suite.ts';
import { initPlugin } from '../support/cli.ts';
import { test as base, expect, urlOf } from './fixtures.ts';
import { serve } from './site/processes.ts';

const PLUGIN = 'kit-protocol';
const FEW_PARTS = 2;

const test = base.extend({
  probe: async ({ site }, provide) => {
    await site.php(`update_option('active_plugins', ['${PLUGIN}/${PLUGIN}.php']);`);
    await provide({
      origin: site.origin,
      workers: [site.origin, ...(await Promise.all(servers.map(async ({ ready }) => (await ready)[1])))],
      url: (route) => urlOf(PLUGIN, route),
      tokenProp: 'csrfToken',
      tokenHeader: 'X-WP-Nonce',
      logIn: (http, as) =>
        http.post('/wp-login.php', {
          form: { log: as === 'admin' ? as : 'contributor', pwd: 'password' },
          maxRedirects: 0,
        }),
      pageAfterLogin: (_, loginUrl) => new URL(loginUrl).searchParams.get('redirect_to'),
      expectLog: async (pattern) => expect(await site.takeLog()).toMatch(pattern),
    });
  },
  ...protocolFixtures,
});

/** More PHP processes on the same site, since each answers one request at a time. */
let servers = [];

test.beforeAll(({ site }) => {
  initPlugin(['wordpress', PLUGIN], site.plugins);
  cpSync(join(import.meta.dirname, `site/${PLUGIN}.php`), join(site.plugins, PLUGIN, `${PLUGIN}.php`));
  cpSync(join(import.meta.dirname, 'site/shop.php'), join(site.plugins, PLUGIN, 'shop.php'));
  addProbe(join(site.plugins, PLUGIN), 'Kit_Protocol');
  const common = ['-d', 'opcache.enable_cli=1', '-S', '127.0.0.1:0', '-t', join(site.plugins, '../..')];
  servers = [[], ['-d', 'max_multipart_body_parts=10']].map((settings) =>
    serve('php', [...settings, ...common], /\((http:\S+)\) started/),
  );
});

test.afterAll(({ site }) => {
  servers.forEach(({ kill }) => kill());
  rmSync(join(site.plugins, PLUGIN), { recursive: true });
});

defineProtocolSuite(test);

test('a form of too many parts is refused by the name of the limit', async ({ me }) => {
  for (const route of ['/do/read', '/do/read&noise=1']) {
    const response = await me.post(route, { worker: FEW_PARTS, ...multipart(numbered(11, 'fields', 'x')) });
    expect([response.status(), (await response.json()).message]).toEqual([
      413,
      'The server takes at most 10 fields and files in one form (max_multipart_body_parts).',
    ]);
  }
});

test('`wp_redirect()` to a script is refused', async ({ me, probe }) => {
  for (const to of ['javascript:a()', 'java<script:a()']) {
    expect((await me.post('/do/leave', { data: { to } })).status()).toBe(500);
    await probe.expectLog(/A redirect cannot lead to a "javascript:" address/);
  }
});

test('records expire, and a later change clears them away', async ({ me, site, key }) => {
  const rows = `FROM $wpdb->options WHERE option_name LIKE '\\\\_lodger\\\\_change\\\\_%'`;
  await me.post('/do/invalid', { key });
  await site.php(`foreach ($wpdb->get_results("SELECT * ${rows}") as $row)
    update_option($row->option_name, (time() - 1) . substr($row->option_value, 10));`);
  expect(await me.outcome({ key })).toEqual(NO_OUTCOME);

  await me.post('/do/quiet', { key: 'later' });
  // The later change, and the note of when the clearing was done.
  expect(await site.php(`return $wpdb->get_col("SELECT autoload ${rows}");`)).toEqual(['no', 'no']);
  await me.post(`/do/invalid&job=${key}`, { key });
  expect(await watch(me, key).steps()).toEqual(['ran']);
});

test("the browser follows a redirect's fragment, and shows the message", async ({ page, enter, probe }) => {
  await enter('', { plugin: PLUGIN });
  await expect(heading(page)).toHaveText('Protocol');
  await button(lodger(page), 'Jump').click();
  await expect(toasts(page)).toHaveText(['Saved']);
  await expect(page).toHaveURL(`${probe.url('/')}#end`);
});

test("a cell shows a date as the site's own settings write it", async ({ page, enter, site, probe }) => {
  await enter('', { plugin: PLUGIN });
  for (const [date, time] of [
    ['F j, Y', 'g:i a'],
    ['d/m/y', 'H:i'],
    ['l \\t\\h\\e jS \\o\\f M Y', 'h:i:s A'],
    ['D, n.j.Y', 'G\\hi'],
  ]) {
    const written =
      await site.php(`update_option('date_format', '${date}'); update_option('time_format', '${time}');
      return wp_date('${date} ${time}', 1777903500);`);
    await page.goto(probe.url('/dated'));
    await expect(lodger(page).locator('time')).toHaveText(written);
  }
});

test("the site's currency and country are the shop's, where there is one", async ({ me }) => {
  const [bare, shop] = [(await me.page('/')).props.lodgerHost, (await me.page('/&shop=1')).props.lodgerHost];
  expect([bare.currency, bare.country, shop.currency, shop.country]).toEqual([
    undefined,
    undefined,
    'NZD',
    'NZ',
  ]);
});
