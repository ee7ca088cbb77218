import { randomUUID } from 'node:crypto';
import { NO_OUTCOME, only, protocolFixtures, watch } from '../hosts/protocol/client.ts';
import { defineProtocolSuite } from '../hosts/protocol/suite.ts';
import { test as base, expect, logIn, urlOf } from './fixtures.ts';

const test = base.extend({
  probe: ({ baseURL }, provide) =>
    provide({
      origin: new URL(baseURL).origin,
      url: (route) => urlOf('lodgerprotocol', route),
      tokenProp: 'csrf_token',
      tokenHeader: 'X-Moodle-Sesskey',
      logIn,
      async pageAfterLogin(http) {
        const { location } = (await logIn(http, 'admin')).headers();
        return (await http.get(location, { maxRedirects: 0 })).headers().location;
      },
      // The site's log is out of the tests' reach.
      expectLog() {},
    }),
  ...protocolFixtures,
});

defineProtocolSuite(test);

const stored = async (login) => (await login.page('/session')).props.stored;

test("Moodle's notifications go to the change's key, and its session keeps what it wrote", async ({ me }) => {
  for (const [end, status, flash] of [
    ['return', 303, { success: ['Raised'] }],
    ['json', 200, { success: ['Raised'] }],
    ['redirect', 303, { success: ['Raised'], info: ['Sent on'] }],
    ['refuse', 409, {}],
  ]) {
    const key = randomUUID();
    expect((await me.post(`/notify/${end}&debug=1`, { key })).status()).toBe(status);
    expect(await me.outcome(), end).toEqual(NO_OUTCOME);
    expect((await me.outcome({ key })).flash, end).toEqual(flash);
    expect(await stored(me)).toEqual({ change: end });
  }
});

test("a change that leads to one of Moodle's pages leaves its notifications for that page", async ({
  me,
  key,
}) => {
  const response = await me.post('/notify/away', { key });
  const page = await me.http.get(response.headers()['x-inertia-location']);
  expect(await page.text()).toMatch(/Raised[^]*Sent away/);
});

test('pending notifications wait for a page that shows them', async ({ me, probe, key }) => {
  for (const headers of [{}, only('flash')]) {
    await me.post('/notify/redirect');
    await me.post('/do/quiet', { key });
    for (const options of [{ headers: only('plain') }, { headers: { Purpose: 'prefetch' } }, { key }]) {
      expect(await me.outcome(options)).toEqual(NO_OUTCOME);
    }
    await me.http.get(probe.url('/'), { headers: { Accept: 'application/json' } });
    expect((await me.outcome({ headers })).flash).toEqual({ success: ['Raised'], info: ['Sent on'] });
    expect(await me.outcome()).toEqual(NO_OUTCOME);
  }
});

test('what a partial reload writes to the session is merged with what others wrote meanwhile', async ({
  me,
  key,
}) => {
  const job = watch(me, key);
  const slow = me.send(`/session&name=slow&job=${key}`, { headers: only('late') });
  await job.started();
  await me.send('/session&name=quick');
  await job.go();
  expect((await slow).headers()).not.toHaveProperty('set-cookie');
  expect(await stored(me)).toEqual({ quick: 'handler', slow: 'handler', 'slow-late': 'prop' });
});

test('a partial reload does not bring back a login that ended meanwhile', async ({ me, signIn, key }) => {
  const job = watch(await signIn(), key);
  const slow = me.send(`/session&name=slow&job=${key}`, { headers: only('late') });
  await job.started();
  await me.http.get(`login/logout.php?sesskey=${me.first.props.csrf_token}`, { maxRedirects: 0 });
  await job.go();
  expect((await slow).status()).toBe(200);
  expect((await me.send('/')).headers()['x-lodger-reason']).toBe('login');
});

test("Moodle's URLs and strings become text wherever they stand", async ({ me, key, baseURL }) => {
  const url = `${baseURL}course/view.php?id=2&section=3`;
  const objects = { url, rows: [{ url, label: 'Yes' }] };
  expect((await me.page('/objects')).props.objects).toEqual(objects);
  expect(await me.page('/objects.json')).toEqual(objects);
  await me.post('/objects', { key });
  expect(await me.outcome({ key })).toEqual({ errors: { name: ['No'] }, flash: { info: [url] } });
});

test('a change is remembered through a purge of the caches', async ({ me, key }) => {
  const first = await me.page('/do/json', { method: 'POST', key });
  await me.post('/purge');
  expect(await me.page('/do/json', { method: 'POST', key })).toBe(first);
});

test("a repeat gets the file from Moodle's own export again", async ({ me, key }) => {
  const download = async () => {
    const response = await me.post('/export', { key });
    return [response.status(), response.headers()['content-disposition'], await response.text()];
  };
  const first = await download();
  expect(first).toEqual([200, expect.stringContaining('rows.csv'), expect.stringMatching(/token\s+\w{15}/)]);
  expect(await download()).toEqual(first);
});

test('a cell shows a date as Moodle writes it', async ({ page, enter, me }) => {
  const { moodle } = await me.page('/userdate');
  await enter('/dated', { plugin: 'lodgerprotocol' });
  await expect(page.locator('[data-block] time')).toHaveText(moodle);
});

test("a language pack's pattern writes the same date once it is converted", async ({ me }) => {
  const write = (pattern, more = '') => me.page(`/userdate&pattern=${encodeURIComponent(pattern)}${more}`);
  for (const pattern of [
    '%d de %B de %Y',
    '%Y年 %m月 %d日',
    '%a %-m/%d/%y',
    '%A, %d. %b',
    '%Hh%M \\ 100%%',
    '%I:%M %P',
    '%F %T',
    '%D %r',
  ])
    for (const zeros of ['', '&zeros=1']) {
      const { moodle, converted } = await write(pattern, zeros);
      expect(converted, pattern + zeros).toBe(moodle);
    }
  expect((await write('%x')).converted).toBeNull();
});

test("the site's country is sent if it has one, and no currency", async ({ me }) => {
  const hostWith = async (country) => (await me.page(`/&country=${country}`)).props.lodgerHost;
  const [set, unset] = [await hostWith('NZ'), await hostWith('0')];
  expect([set.country, set.currency, unset.country]).toEqual(['NZ', undefined, undefined]);
});
