// Today's JavaScript, with a plugin that still has the released kit. The answers were recorded in WordPress.
import { expect, test } from '../e2e/support/backend.ts';
import { frozenJson } from './frozen.ts';
import { useReleaseDesk } from './release-desk.ts';

const recording = frozenJson('kit-answers.json');
const [first] = recording;
const changes = recording.filter(({ request }) => request.method !== 'GET');

/** The kit sends these whatever was asked for, and those only when asked. */
const ALWAYS = ['errors', 'csrfToken'];
const LAZY = ['seats', 'locked'];

function placeOf(url) {
  const { pathname, searchParams } = new URL(url, 'http://127.0.0.1');
  return { path: pathname, query: Object.fromEntries(searchParams) };
}
const addressOf = ({ path, query }) => path + JSON.stringify(query, Object.keys(query).sort());

/** Changes are answered in their order, and a page as it stood after the last. Any of its props may be asked for. */
function replay() {
  let done = 0;
  let isOutcomeKept = false;
  return (request) => {
    if (request.method !== 'GET') {
      const change = changes[done++] ?? { status: 500 };
      isOutcomeKept = true;
      return change;
    }
    const [from, to] = [changes[done - 1], changes[done]].map((change) => recording.indexOf(change));
    const pages = recording
      .slice(from + 1, to < 0 ? undefined : to)
      .filter(({ request: { url } }) => addressOf(placeOf(url)) === addressOf(request))
      .map(({ body }) => JSON.parse(body));
    if (pages.length === 0) return { status: 404, body: `Nothing is recorded for ${addressOf(request)}` };
    if (!request.headers['x-inertia']) return pages[0];

    const { only } = request;
    const known = Object.assign(JSON.parse(first.body).props, ...pages.map(({ props }) => props));
    const isSent = ([name]) => (only ? [...only, ...ALWAYS].includes(name) : !LAZY.includes(name));
    const { flash, deferredProps, ...page } = pages[0];
    const answer = {
      ...page,
      props: {
        ...Object.fromEntries(Object.entries(known).filter(isSent)),
        errors: isOutcomeKept ? page.props.errors : {},
      },
      flash: isOutcomeKept ? flash : {},
      ...(!only && { deferredProps }),
    };
    isOutcomeKept = false;
    return { status: 200, headers: recording[1].headers, body: JSON.stringify(answer) };
  };
}

test('the released kit’s pages are drawn, and its handlers get what they need', async ({ page, open }) => {
  const mount = `<div id="release-desk-app"></div>
    <script type="application/json" data-page="release-desk-app">${first.body}</script>`;
  const { requests } = await open(replay(), {
    path: first.request.url,
    host: { body: 'class="wp-admin"', mount },
  });
  await useReleaseDesk(page);

  const sent = requests.filter(({ method }) => method !== 'GET');
  expect(sent).toMatchObject(
    changes.map(({ request: { method, url, token, page: back, body } }) => ({
      method,
      ...placeOf(url),
      headers: { 'x-inertia': 'true', 'x-wp-nonce': token, 'x-lodger-page': expect.stringContaining(back) },
      ...(body && Object.keys(body).length > 0 && { body }),
    })),
  );
  // The recording holds no multipart body.
  const parts = Array.from(sent[1].body.matchAll(/ name="(\w+)".*?\r\n\r\n(.*?)\r\n/gs), (part) =>
    part.slice(1),
  );
  expect(Object.fromEntries(parts)).toMatchObject({
    _method: expect.stringMatching(/^put$/i),
    name: 'Étude <b>',
    seats: '14',
    open: '1',
    plan: 'a door',
  });
});
