import { randomUUID } from 'node:crypto';
import { expect } from '@playwright/test';
import { json, watch } from './client.ts';

export const numbered = (count, name, value) =>
  Array.from({ length: count }, (_, index) => [`${name}[${index}]`, value]);

export function multipart(entries) {
  const form = new FormData();
  for (const [name, value] of entries) form.append(name, value);
  return { multipart: form };
}

const encoded = (entries) => ({
  data: new URLSearchParams(entries).toString(),
  headers: { 'Content-Type': 'application/x-www-form-urlencoded' },
});

/** What the kit reads, and where it sends a browser. */
export function defineRequestTests(test) {
  test('a POST names its method in a field or a header', async ({ me }) => {
    const read = (fields, method) =>
      me.post('/do/read', { ...multipart(fields), headers: method && { 'X-HTTP-Method-Override': method } });
    expect((await json(read([['_method', 'put']]))).method).toBe('PUT');
    expect((await json(read([['a', '1']], 'PATCH'))).method).toBe('PATCH');
    expect((await json(read([['_method', 'put']], 'PUT'))).method).toBe('PUT');
    expect((await read([['_method', 'put']], 'DELETE')).status()).toBe(400);
    expect((await read([['a', '1']], 'GET')).status()).toBe(400);
  });

  test('a form is read whole, or refused by the name of the limit', async ({ me, probe, key }) => {
    const limits = await me.page('/limits');
    const file = new File(['x'], 'a.txt', { type: 'text/plain' });
    const put = ['_method', 'PUT'];
    const manyFields = [...numbered(limits.fields + 5, 'fields', 'x'), put];
    const sameName = [...manyFields.map(() => ['same', 'x']), put];
    const manyFiles = numbered(limits.files + 1, 'files', file);
    const deep = [[`fields${'[a]'.repeat(limits.levels + 1)}`, 'x']];

    for (const [method, body, limit] of [
      ['POST', multipart(manyFields), 'max_input_vars'],
      ['POST', multipart(sameName), 'max_input_vars'],
      ['POST', multipart(manyFiles), 'max_file_uploads'],
      ['POST', multipart(deep), 'max_input_nesting_level'],
      ['PUT', multipart(deep), 'max_input_nesting_level'],
      ['POST', encoded(manyFields), 'max_input_vars'],
      ['PUT', encoded(manyFields), 'max_input_vars'],
      ['POST', encoded(deep), 'max_input_nesting_level'],
      ['PUT', encoded(deep), 'max_input_nesting_level'],
    ]) {
      // A later warning takes the place of PHP's own, which is all that tells of nesting in a multipart POST.
      for (const noise of body.multipart && limit.includes('nesting') ? [''] : ['', '&noise=1']) {
        const response = await me.send(`/do/read&job=${key}${noise}`, { method, ...body });
        expect([response.status(), (await response.json()).message], `${method}${noise}`).toEqual([
          413,
          expect.stringContaining(limit),
        ]);
      }
    }
    expect(await watch(me, key).steps()).toEqual([]);

    for (const [method, body, whole] of [
      ['POST', multipart(manyFiles.slice(1)), { files: limits.files }],
      ['POST', multipart(manyFields.slice(0, limits.fields - 1)), { fields: limits.fields - 1 }],
      ['POST', encoded(manyFields.slice(0, limits.fields)), { fields: limits.fields }],
      [
        'PUT',
        multipart([...manyFields, ...manyFiles]),
        { fields: limits.fields + 5, files: limits.files + 1 },
      ],
      ['POST', { data: { fields: manyFields } }, { fields: manyFields.length }],
    ]) {
      expect(await me.page('/do/read', { method, ...body })).toMatchObject(whole);
    }
    await probe.expectLog(/Input variables exceeded|^$/);
  });

  test('a large number in a JSON body keeps its digits', async ({ me }) => {
    const ids = ['9007199254740993', '-123456789012345678901234567890'];
    const body = {
      data: Buffer.from(`{"ids":[${ids.join()}]}`),
      headers: { 'Content-Type': 'application/json' },
    };
    expect((await json(me.post('/do/read', body))).ids).toEqual(ids);
  });

  test('a redirect keeps its fragment and leaves the app in full, however it is made', async ({
    me,
    probe,
  }) => {
    const home = me.first.url;
    for (const how of ['save', 'found', 'leave']) {
      for (const [to, status, header] of [
        [home, 303, 'location'],
        [`${home}#end`, 409, 'x-inertia-redirect'],
        [`${probe.origin}/elsewhere#end`, 409, 'x-inertia-location'],
        ['mailto:morgan@example.org', 409, 'x-inertia-location'],
      ]) {
        const response = await me.send(`/do/${how}`, { method: 'PUT', key: randomUUID(), data: { to } });
        const leads = Object.entries(response.headers()).filter(([name]) =>
          /location|inertia-redirect/.test(name),
        );
        expect([response.status(), leads], `${how} ${to}`).toEqual([status, [[header, to]]]);
      }
    }
  });

  test('a redirect to a script is refused', async ({ me, probe }) => {
    const addresses = ['javascript:a()', ' JavaScript:a()', '\x01java\tscr\nipt:a()', 'data:text/html,a'];
    for (const [how, to] of [...addresses.map((address) => ['save', address]), ['found', addresses[1]]]) {
      const response = await me.post(`/do/${how}`, { data: { to } });
      expect([response.status(), response.headers()['x-inertia-location']], to).toEqual([500, undefined]);
    }
    await probe.expectLog(/A redirect cannot lead to a "javascript:" address/);
  });

  test('a fetch that meets an expired login is asked to sign in, and leads back to its page', async ({
    me,
    probe,
    request,
  }) => {
    const Referer = probe.origin + me.first.url.replace('route=/', 'route=/public');
    const response = await request.get(probe.url('/values.json'), {
      headers: { Accept: 'application/json', Referer },
      maxRedirects: 0,
    });
    expect([response.status(), response.headers()['x-lodger-reason']]).toEqual([409, 'login']);
    const back = await probe.pageAfterLogin(request, response.headers()['x-inertia-location']);
    expect(decodeURIComponent(back)).toBe(Referer);
  });
}
