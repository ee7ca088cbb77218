import { request } from '../support/contracts.ts';
import { expect, test } from './support/backend.ts';
import { heading, site } from './support/site.ts';

const MOODLE = { head: '<script>M = { cfg: { sesskey: "from-page" } }</script>' };
const save = (page) => page.getByRole('button', { name: 'Save' }).click();
const changesIn = (requests) => requests.filter(({ method }) => method === 'POST');

for (const [name, props, host, expected] of [
  ['a standalone host', { csrf_token: 'a' }, {}, { headers: { 'x-csrf-token': 'a' }, query: { id: '1' } }],
  ['WordPress', { csrfToken: 'b' }, {}, { headers: { 'x-wp-nonce': 'b' }, query: { id: '1' } }],
  ['Moodle', { csrf_token: 'c' }, MOODLE, { query: { id: '1', sesskey: 'c' } }],
  ['an older Moodle host', {}, MOODLE, { query: { id: '1', sesskey: 'from-page' } }],
  [
    'a host that names itself',
    { csrf_token: 'd', lodgerHost: 'wordpress' },
    MOODLE,
    { headers: { 'x-wp-nonce': 'd' } },
  ],
  [
    'a host with its own ways',
    { key: 'e', lodgerHost: { tokenProp: 'key', tokenParam: 'k' } },
    {},
    { query: { k: 'e' } },
  ],
]) {
  test(`the token goes back the way that ${name} wants, on changes alone`, async ({ page, open }) => {
    const { requests } = await open(site(props, [request('Save', '/save?id=1')]), { host });
    await save(page);
    await expect.poll(() => requests.length).toBe(3);
    expect(requests[1]).toMatchObject({ method: 'POST', path: '/save', ...expected });

    await page.getByRole('link', { name: 'One' }).click();
    await heading(page, 'At /one');
    expect(JSON.stringify(requests.at(-1))).not.toMatch(/x-csrf-token|x-wp-nonce|sesskey/);
  });
}

test('the token stays on its own origin', async ({ page, open }) => {
  const other = await open(site());
  await open(site({ csrf_token: 'secret' }, [request('Send', `${other.origin}/collect`)]));
  await page.getByRole('button', { name: 'Send' }).click();
  await expect.poll(() => other.requests.at(-1).path).toBe('/collect');
  expect(other.requests.at(-1).headers['access-control-request-headers']).not.toMatch(/csrf|lodger/);
});

/** A backend that takes its newest token alone. */
function rotating() {
  const state = { token: 'first' };
  const answer = (sent) =>
    sent.method === 'POST' && sent.headers['x-wp-nonce'] !== state.token
      ? {
          status: 403,
          headers: { 'Content-Type': 'application/json' },
          body: '{"error":"csrf_check_failed"}',
        }
      : site({ csrfToken: state.token }, [request('Save', '/save')])(sent);
  return { state, answer };
}

test('an aged token is renewed before it is used, and a young one is not', async ({ page, open }) => {
  const { state, answer } = rotating();
  const { requests } = await open(answer);
  state.token = 'second';
  await page.clock.setFixedTime(Date.now() + 13 * 3600_000);
  for (const count of [4, 6]) {
    await save(page);
    await expect.poll(() => requests.length).toBe(count);
    await expect(page.getByRole('button', { name: 'Save' })).not.toHaveAttribute('aria-busy');
  }
  expect(requests.filter(({ only }) => only)).toMatchObject([{ only: ['csrfToken', 'csrf_token'] }]);
  expect(changesIn(requests).map(({ headers }) => headers['x-wp-nonce'])).toEqual(['second', 'second']);
});

test('Back does not bring an older token back', async ({ page, open }) => {
  const { state, answer } = rotating();
  const { requests } = await open(answer);
  state.token = 'second';
  await page.getByRole('link', { name: 'One' }).click();
  await heading(page, 'At /one');
  await page.goBack();
  await heading(page, 'At /');
  await save(page);
  await expect.poll(() => changesIn(requests)).toMatchObject([{ headers: { 'x-wp-nonce': 'second' } }]);
});

test('after a refusal, trying again fetches a new token', async ({ page, open }) => {
  const { state, answer } = rotating();
  const { requests } = await open(answer);
  state.token = 'second';
  await save(page);
  await page
    .getByRole('alertdialog', { name: 'This page has expired' })
    .getByRole('button', { name: 'Try again' })
    .click();
  await expect
    .poll(() => changesIn(requests).map(({ headers }) => headers['x-wp-nonce']))
    .toEqual(['first', 'second']);
  await expect(page.getByRole('alertdialog')).toHaveCount(0);
});
