import { heading } from '../hosts/page.ts';
import { test as base, expect, urlOf } from './fixtures.ts';

const probe = (route) => urlOf('kit-probe', route);
const firstPageOf = async (page) => JSON.parse(await page.locator('script[data-page]').textContent());

/** The host-neutral part of the kit, over HTTP. `send` is a signed Inertia request that follows no redirect. */
const test = base.extend({
  first: async ({ page, enter }, provide) => {
    await enter('', { plugin: 'kit-probe' });
    await page.waitForLoadState('networkidle');
    await provide(await firstPageOf(page));
  },
  send: ({ page, first }, provide) =>
    provide((route, { headers, ...options } = {}) =>
      page.request.fetch(probe(route), {
        maxRedirects: 0,
        ...options,
        headers: {
          'X-Inertia': 'true',
          'X-Inertia-Version': first.version,
          'X-WP-Nonce': first.props.csrfToken,
          ...headers,
        },
      }),
    ),
});

const json = async (response) => (await response).json();
const partial = (names, header = 'Data') => ({
  headers: { 'X-Inertia-Partial-Component': 'Page', [`X-Inertia-Partial-${header}`]: names },
});

test('the first page has the shared props, and its text stays text', async ({ page, first }) => {
  await expect(heading(page)).toHaveText('Probe </script><!--');
  await expect(page).toHaveTitle(/^Probe <\/script><!-- ‹ Harbour/);
  expect(first.deferredProps).toEqual({ default: ['later'], slow: ['apart'] });
  expect(first.props).toEqual({
    contract: {
      version: '1',
      shell: 'product',
      page: { key: '/', title: 'Probe </script><!--' },
      layout: { template: 'stack' },
    },
    named: 'time',
    bytes: 'not UTF-8: \uFFFD',
    shared: 'by the plugin',
    auth: expect.objectContaining({ id: 1, name: 'Morgan Reyes', capabilities: ['read', 'manage_options'] }),
    theme: { strings: { hello: 'Olá' }, inherit: true },
    locale: 'en_US',
    scope: { addedFor: 'kit-probe' },
    lodgerHost: {
      name: 'wordpress',
      debug: true,
      domain: 'kit-probe',
      timeZone: 'Pacific/Auckland',
      dateFormat: 'F j, Y',
      timeFormat: 'g:i a',
      appUrl: probe(),
      keyedChanges: true,
    },
    errors: {},
    csrfToken: expect.stringMatching(/^\w{10}$/),
  });
});

test('a partial reload gets what it names, with the token and the errors', async ({ send }) => {
  const propsFor = async (options) => (await json(send('', options))).props;
  expect(await propsFor(partial('later,asked,unknown'))).toEqual({
    later: 'deferred',
    asked: 'optional',
    errors: {},
    csrfToken: expect.any(String),
  });
  const rest = Object.keys(await propsFor(partial('contract', 'Except')));
  expect(['contract', 'later', 'asked', 'auth'].filter((name) => rest.includes(name))).toEqual(['auth']);
  const ofAnother = {
    headers: { 'X-Inertia-Partial-Component': 'Other', 'X-Inertia-Partial-Data': 'later' },
  };
  expect(await propsFor(ofAnother)).toHaveProperty('contract');
});

test('another version gets a 409 on GET alone, and the flash waits for the reload', async ({
  page,
  send,
  first,
}) => {
  const headers = { 'X-Inertia-Version': 'old' };
  expect((await send('/save', { method: 'PUT', headers })).status()).toBe(303);
  const response = await send('/&a=1', { headers });
  expect(response.status()).toBe(409);
  expect(response.headers()).toMatchObject({
    'x-inertia-location': probe('/&a=1'),
    'x-inertia-version': first.version,
  });
  await page.reload();
  expect((await firstPageOf(page)).flash).toEqual({ info: ['One', 'Two'] });
  expect((await json(send(''))).flash).toEqual({});
});

test("a change leads back to the app's own pages alone", async ({ site, send }) => {
  const back = async (headers) => (await send('/quiet', { method: 'POST', headers })).headers().location;
  expect(await back({ 'X-Lodger-Page': probe('/&search=a%20b') })).toBe(probe('/&search=a%20b'));
  expect(await back({ Referer: site.origin + probe('/items/4') })).toBe(probe('/items/4'));
  for (const elsewhere of [`//example.invalid${probe('/a')}`, '/wp-admin/users.php', urlOf('newsroom')]) {
    expect(await back({ 'X-Lodger-Page': elsewhere })).toBe(probe());
  }
  const leaving = await send('/leave', { method: 'POST' });
  expect([leaving.status(), leaving.headers()['x-inertia-location']]).toEqual([
    409,
    `${site.origin}/wp-admin/users.php`,
  ]);
});

test('errors arrive once, under the bag that was named, and not in a prefetch', async ({ send }) => {
  await send('/invalid', { method: 'POST', headers: { 'X-Inertia-Error-Bag': 'login' } });
  expect((await json(send('', { headers: { Purpose: 'prefetch' } }))).props.errors).toEqual({});
  expect((await json(send(''))).props.errors).toEqual({ login: { name: 'Taken' } });
  expect((await json(send(''))).props.errors).toEqual({});
});

test('JSON, forms and multipart read alike, with any method', async ({ send }) => {
  const text = `It's "ação" \\ 1`;
  const bytes = Buffer.from('\r\n--\r\n\r\n\x00\xff', 'latin1');
  const fields = { 'site.name': text, 'ids[0]': '0', 'ids[1]': '7', 'ids[2]': '7' };
  const files = {
    'files[0]': { name: 'a b.bin', mimeType: 'image/png', buffer: bytes },
    'files[1]': { name: 'large.bin', mimeType: 'image/png', buffer: Buffer.alloc(200_000) },
  };
  for (const method of ['POST', 'PUT', 'PATCH', 'DELETE']) {
    const expected = { method, text, ids: ['0', '7'], files: null };
    expect(await json(send('/echo', { method, data: { 'site.name': text, ids: [0, '7', 7, []] } }))).toEqual(
      expected,
    );
    expect(await json(send('/echo', { method, form: fields }))).toEqual(expected);
    expect(await json(send('/echo', { method, multipart: { ...fields, ...files } }))).toEqual({
      ...expected,
      files: [
        ['a b.bin', 'image/png', bytes.toString('hex')],
        ['large.bin', expect.any(String), 1],
      ],
    });
  }
  expect(await json(send('/echo', { method: 'POST', multipart: { _method: 'put' } }))).toMatchObject({
    method: 'PUT',
  });
});

test('a body that cannot be read is refused with the cause', async ({ send }) => {
  for (const [type, body, status, cause] of [
    ['application/json', '{"a":', 400, 'not valid JSON'],
    ['application/json', '7', 400, 'not a JSON object'],
    [
      'multipart/form-data; boundary=x',
      '--x\r\nContent-Disposition: form-data; name="a"\r\n\r\ncut',
      400,
      'incomplete',
    ],
    ['application/json', ' '.repeat(1_100_000), 413, 'at most 1MB'],
  ]) {
    const response = await send('/echo', {
      method: 'PUT',
      data: Buffer.from(body),
      headers: { 'Content-Type': type },
    });
    expect([response.status(), (await response.json()).message]).toEqual([
      status,
      expect.stringContaining(cause),
    ]);
  }
});

test("a token is one plugin's own, and no GET reaches a change", async ({ page, send }) => {
  expect((await send('/save&_method=PUT')).status()).toBe(404);
  await page.goto(urlOf('plain-desk'));
  const headers = { 'X-WP-Nonce': (await firstPageOf(page)).props.csrfToken };
  const response = await send('/save', { method: 'PUT', headers });
  expect([response.status(), (await response.json()).error]).toEqual([403, 'csrf_check_failed']);
});

test('a fixed route wins over a placeholder, and an unknown one is a 404', async ({ page, send }) => {
  expect([await json(send('/items/new')), await json(send('/items/12'))]).toEqual(['the fixed route', '12']);
  expect((await send('/items/1/2')).status()).toBe(404);
  expect((await page.goto(probe('/nothing'))).status()).toBe(404);
});

test("a handler's mistakes go to the log, and not into the answer", async ({ site, send }) => {
  const thrown = await send('/throws');
  expect([thrown.status(), await thrown.json()]).toEqual([500, { message: '', error: 'server_error' }]);
  expect((await send('/forgets')).status()).toBe(500);
  expect((await json(send('/prints'))).component).toBe('Page');
  expect(await site.takeLog()).toMatch(/A secret cause[^]*GET \/forgets returned null[^]*Stray output/);
});

test("a table's query is held to what was offered", async ({ send }) => {
  expect(
    await json(send('/table&paged=99&per_page=9999&sort=1;DROP&filter[tag]=0,x,b&search[]=a')),
  ).toMatchObject({
    search: '',
    sort: { column: null, direction: null },
    filters: { applied: { tag: ['0', 'b'] } },
    pagination: { page: 1, perPage: 100, total: 60, lastPage: 1 },
  });
  expect(await json(send('/table&paged=3&sort=name&direction=desc'))).toMatchObject({
    sort: { column: 'name', direction: 'desc' },
    pagination: { page: 3, perPage: 25, lastPage: 3 },
  });
  expect(
    await json(
      send('/table&prefix=b_&paged=3&b_page=2&search=no&b_sort=x,name&b_direction=asc,desc&b_filter[tag]=b'),
    ),
  ).toMatchObject({
    search: '',
    sort: { column: 'name', direction: 'desc' },
    filters: { applied: { tag: ['b'] } },
    pagination: { page: 2 },
  });
});
