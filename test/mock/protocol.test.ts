import { get } from 'node:http';
import { describe, expect, test } from 'vitest';
import { createDemo } from '../../mock/demo/index.ts';
import { connect, firstPageOf } from './support/client.ts';

const open = (host = 'bare') => connect(createDemo(), `/?host=${host}`);
const statusOf = async (client, id) => (await client.page(`/courses/${id}`)).props.contract.page.badge.label;
const DRAFT = 3;

describe('pages', () => {
  test.each([
    ['moodle', ['class="navbar', 'var M = { cfg:', 'data-page="app"'], 'csrf_token'],
    ['wordpress', ['class="wp-admin', 'id="wpadminbar"', '<div id="campus-app" data-page="{'], 'csrfToken'],
    ['bare', ['data-page="middag-app"'], 'csrf_token'],
  ])('a first load in %s surroundings holds the chrome and the page', async (host, marks, tokenProp) => {
    const { html, first } = await open(host);
    for (const mark of marks) expect(html).toContain(mark);
    expect(first).toMatchObject({ component: 'Page', url: '/', props: { [tokenProp]: expect.any(String) } });
  });

  test('a visit gets the page object alone', async () => {
    const response = await (await open()).visit('/courses?sort=course');
    expect(response.headers.get('x-inertia')).toBe('true');
    expect(response.headers.get('vary')).toBe('X-Inertia');
    expect(await response.json()).toMatchObject({ component: 'Page', url: '/courses?sort=course' });
  });

  test.each(['moodle', 'wordpress'])('text from the address stays text in the %s document', async (host) => {
    const search = `</script><b x="'&amp;`;
    const html = await (
      await (await open(host)).send(`/courses?search=${encodeURIComponent(search)}`)
    ).text();
    expect(html).not.toContain('<b x');
    expect(firstPageOf(html).props.contract.layout.regions.content[0].data.search).toBe(search);
  });

  test('an unknown address is a 404 page that Inertia can draw', async () => {
    const response = await (await open()).visit('/courses/999');
    expect(response.status).toBe(404);
    expect((await response.json()).props.contract.page.title).toBe('Page not found');
  });
});

describe('409', () => {
  test('another asset version asks for a full load, and the flash waits for it', async () => {
    const client = await open();
    await client.change('POST', `/courses/${DRAFT}/publish`);
    const response = await client.visit('/courses?page=2', { headers: { 'X-Inertia-Version': 'older' } });
    expect([response.status, response.headers.get('x-inertia-location')]).toEqual([409, '/courses?page=2']);
    expect(firstPageOf(await (await client.send('/courses')).text()).props.flash).toHaveProperty('success');
  });

  test('a tab that is still in the old language is reloaded', async () => {
    const client = await open();
    await client.send('/?lang=ar');
    expect((await client.visit('/courses')).status).toBe(409);
  });

  test("the host's own page is reached by a full load, from a link or after a change", async () => {
    const client = await open();
    for (const response of [await client.visit('/site'), await client.change('POST', '/tools/site')]) {
      expect([response.status, response.headers.get('x-inertia-location')]).toEqual([409, '/site']);
    }
  });
});

describe('partial reloads', () => {
  test('send only the props named, and skip unknown names', async () => {
    const { props } = await (await open()).page('/courses', { only: ['contract', 'unknown'] });
    expect(Object.keys(props)).toEqual(['contract']);
  });

  test('leave out the props excepted', async () => {
    const headers = { 'X-Inertia-Partial-Component': 'Page', 'X-Inertia-Partial-Except': 'theme' };
    const { props } = await (await open()).page('/courses', { headers });
    expect(props).toHaveProperty('contract');
    expect(props).not.toHaveProperty('theme');
  });

  test('get everything when the answer is another component', async () => {
    const { props } = await (await open()).page('/account', { only: ['contract'] });
    expect(props).toHaveProperty('auth');
  });

  test('bring the deferred and the optional props, which a full answer leaves out', async () => {
    const client = await open();
    const full = await client.page('/reports');
    const lazy = ['intake', 'categories', 'teachers', 'courses'];
    expect(full.deferredProps).toEqual({ default: lazy.slice(0, 3) });
    expect(lazy.filter((name) => name in full.props)).toEqual([]);

    const partial = await client.page('/reports', { only: lazy });
    expect(Object.keys(partial.props)).toEqual(lazy);
    expect(partial.deferredProps).toBeUndefined();
  });
});

describe('changes', () => {
  test('answer 303 back to the page, whose flash comes once and outlasts a reload that omits it', async () => {
    const client = await open();
    const response = await client.change('DELETE', '/courses/1', { from: '/courses?page=2' });
    expect([response.status, response.headers.get('location')]).toEqual([303, '/courses?page=2']);

    await client.page('/courses', { only: ['contract'] });
    expect((await client.page('/courses')).props.flash).toEqual({
      success: '“Statistics from Scratch” was deleted.',
    });
    expect((await client.page('/courses')).props.flash).toEqual({});
  });

  test('send errors once, under the bag that was asked for', async () => {
    const client = await open();
    const response = await client.change('PUT', '/courses/1', { data: { title: 'x' } });
    expect([response.status, response.headers.get('location')]).toEqual([303, '/courses/1/edit']);

    const { props } = await client.page('/courses/1/edit', { headers: { 'X-Inertia-Error-Bag': 'course' } });
    expect(props.errors.course).toHaveProperty('title');
    expect((await client.page('/courses/1/edit')).props.errors).toEqual({});
  });
});

describe('CSRF', () => {
  const header = (name) => (token) => ['', { headers: { [name]: token } }];
  const query = (name) => (token) => [`?${name}=${token}`, {}];
  const form = (name) => (token) => ['', { body: new URLSearchParams({ [name]: token }) }];
  const json = (name) => (token) => [
    '',
    { body: JSON.stringify({ [name]: token }), headers: { 'Content-Type': 'application/json' } },
  ];
  const hosts = {
    moodle: {
      right: [query('sesskey'), form('sesskey')],
      wrong: [json('sesskey'), header('X-CSRF-Token')],
      refusal: [404, 'text/html', 'invalidsesskey'],
    },
    wordpress: {
      right: [header('X-WP-Nonce'), form('_wpnonce')],
      wrong: [json('_wpnonce'), header('X-CSRF-Token')],
      refusal: [403, 'application/json', '"error":"csrf_check_failed"'],
    },
    bare: {
      right: [header('X-CSRF-Token'), header('X-XSRF-TOKEN'), json('_token')],
      wrong: [query('sesskey'), header('X-WP-Nonce')],
      refusal: [419, 'text/plain', 'CSRF'],
    },
  };

  test.each(Object.keys(hosts))('%s takes only its own token, in its own places', async (host) => {
    const { right, wrong, refusal } = hosts[host];
    const client = await open(host);
    const token = client.first.props.csrf_token ?? client.first.props.csrfToken;
    const publish = ([search, init]) =>
      client.send(`/courses/${DRAFT}/publish${search}`, { method: 'POST', ...init });

    const attempts = [['', {}], ...right.map((sign) => sign('guessed')), ...wrong.map((sign) => sign(token))];
    for (const attempt of attempts) {
      const response = await publish(attempt);
      expect([response.status, response.headers.get('content-type'), await response.text()]).toEqual([
        refusal[0],
        expect.stringContaining(refusal[1]),
        expect.stringContaining(refusal[2]),
      ]);
    }
    expect(await statusOf(client, DRAFT)).toBe('Draft');

    for (const sign of right) expect((await publish(sign(token))).status).toBe(303);
    expect(await statusOf(client, DRAFT)).toBe('Published');
  });
});

describe('bad requests', () => {
  test('a broken body and an unknown language are answered with 400 and the cause', async () => {
    const client = await open();
    const broken = await client.send('/courses', {
      method: 'POST',
      body: '{',
      headers: { 'Content-Type': 'application/json' },
    });
    expect([broken.status, await broken.text()]).toEqual([400, expect.stringContaining('could not be read')]);
    const language = await client.send('/?lang=xx');
    expect([language.status, await language.text()]).toEqual([400, '"lang" takes en, pt-BR, ar, not "xx".']);
  });

  test('a request under another name gets no page', async () => {
    const { url } = await open();
    const response = await new Promise((resolve) =>
      get(url, { headers: { Host: 'elsewhere.test' } }, resolve),
    );
    expect(response.resume().statusCode).toBe(400);
  });
});
