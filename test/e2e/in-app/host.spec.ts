import { contractOf, link, metric, request } from '../../support/contracts.ts';
import { sealedApp } from '../apps/builds.ts';
import { expect, gate, test } from '../support/backend.ts';

const heading = (page, name) => expect(page.getByRole('heading', { level: 1 })).toHaveText(name);

function site(props = {}, actions = []) {
  return ({ method, path }) => {
    if (method !== 'GET') return { redirect: '/' };
    const page = { title: `At ${path}`, actions: [link('One', '/one'), link('Two', '/two'), ...actions] };
    return { props: { contract: contractOf([], { page }), ...props } };
  };
}

test.describe('CSRF tokens', () => {
  const MOODLE = { head: '<script>M = { cfg: { sesskey: "from-page" } }</script>' };

  for (const [name, props, host, expected] of [
    ['a standalone host', { csrf_token: 'a' }, {}, { headers: { 'x-csrf-token': 'a' }, query: { id: '1' } }],
    ['WordPress', { csrfToken: 'b' }, {}, { headers: { 'x-wp-nonce': 'b' }, query: { id: '1' } }],
    ['Moodle', { csrf_token: 'c' }, MOODLE, { query: { id: '1', sesskey: 'c' } }],
    ['an older Moodle host', {}, MOODLE, { query: { id: '1', sesskey: 'from-page' } }],
  ]) {
    test(`go back the way that ${name} wants, on changes alone`, async ({ page, open }) => {
      const { requests } = await open(site(props, [request('Save', '/save?id=1')]), { host });
      await page.getByRole('button', { name: 'Save' }).click();
      await expect.poll(() => requests.length).toBe(3);
      expect(requests[1]).toMatchObject({ method: 'POST', path: '/save', ...expected });

      await page.getByRole('link', { name: 'One' }).click();
      await heading(page, 'At /one');
      expect(JSON.stringify(requests.at(-1))).not.toMatch(/x-csrf-token|x-wp-nonce|sesskey/);
    });
  }

  test('stay on their own origin', async ({ page, open }) => {
    const other = await open(site());
    await open(site({ csrf_token: 'secret' }, [request('Send', `${other.origin}/collect`)]));
    await page.getByRole('button', { name: 'Send' }).click();
    await expect.poll(() => other.requests.at(-1).path).toBe('/collect');
    expect(other.requests.at(-1).headers['access-control-request-headers']).not.toContain('csrf');
  });
});

test.describe('answers that are no page', () => {
  for (const [status, message] of [
    [500, 'could not complete the request (HTTP 500)'],
    [419, 'refused the request (HTTP 419)'],
    [200, 'unexpected answer'],
  ]) {
    test(`${status} gives a message, no iframe, and a button that works again`, async ({ page, open }) => {
      const lodger = site({}, [request('Save', '/save')]);
      await open((sent) => (sent.method === 'POST' ? { status, body: '<p>PHP says no</p>' } : lodger(sent)));
      await page.getByRole('button', { name: 'Save' }).click();
      await expect(page.getByText(message)).toBeVisible();
      await expect(page.locator('iframe')).toHaveCount(0);
      await expect(page.getByRole('button', { name: 'Save' })).toBeEnabled();
    });
  }

  test('a lost connection gives a message', async ({ page, open }) => {
    await open(site());
    await expect(page.getByRole('region', { name: 'Notifications' })).toBeAttached();
    await page.context().setOffline(true);
    await page.getByRole('link', { name: 'One' }).click();
    await expect(page.getByText('could not be reached')).toBeVisible();
  });

  test('a message gets through even when the toaster cannot be loaded', async ({ page, open }) => {
    await page.route('**/toaster-*.js', (route) => route.abort());
    const dialog = page.waitForEvent('dialog');
    await open(site({ flash: { error: 'Not saved' } }), { ready: false });
    expect((await dialog).message()).toBe('Not saved');
  });

  test("a link to one of the host's own pages loads it in full", async ({ page, open }) => {
    await open((sent) => (sent.path === '/one' ? { status: 200, body: '<h1>Core page</h1>' } : site()(sent)));
    await page.getByRole('link', { name: 'One' }).click();
    await heading(page, 'Core page');
  });
});

test('a prevented visit leaves its button ready', async ({ page, open }) => {
  const { requests } = await open(site({}, [request('Save', '/save')]), { assets: sealedApp });
  await page.evaluate(() =>
    document.addEventListener('inertia:before', (event) => event.preventDefault(), { once: true }),
  );
  await page.getByRole('button', { name: 'Save' }).click();
  await page.getByRole('button', { name: 'Save' }).click();
  await expect.poll(() => requests.filter(({ method }) => method === 'POST').length).toBe(1);
});

test('a button is busy while its request runs, and a double click sends one', async ({ page, open }) => {
  const { released, release } = gate();
  const lodger = site({}, [request('Save', '/save')]);
  const { requests } = await open(async (sent) =>
    sent.method === 'POST' ? released.then(() => lodger(sent)) : lodger(sent),
  );
  const button = page.getByRole('button', { name: 'Save' });
  await button.dblclick();
  await expect(button).toHaveAttribute('aria-busy', 'true');
  release();
  await expect(button).not.toHaveAttribute('aria-busy');
  await expect(button).toBeFocused();
  expect(requests.map(({ method }) => method)).toEqual(['GET', 'POST', 'GET']);
});

test("a named route goes where the app's resolver says", async ({ page, open }) => {
  const route = (id, name) => ({ id, label: id, target: { kind: 'route', route: name, params: { id: 7 } } });
  await open(site({}, [route('Order', 'orders.show'), route('Lost', 'unknown')]), { assets: sealedApp });
  await expect(page.getByRole('button', { name: 'Lost' })).toBeDisabled();
  await page.getByRole('link', { name: 'Order' }).click();
  await heading(page, 'At /orders/7');
});

test.describe('history that the host or the reader changes', () => {
  for (const [name, meddle, backTo] of [
    ['wiped state', () => history.replaceState(null, '', location.href), 'At /one'],
    ["a host's own state", () => history.replaceState({ tab: 2 }, '', location.href), 'At /one'],
    ['a pushed address', () => history.pushState(null, '', '/pushed'), 'At /pushed'],
    ['a typed hash', () => void (location.hash = 'section'), 'At /one'],
  ]) {
    test(`navigation and Back work after ${name}`, async ({ page, open }) => {
      await open(site());
      await page.getByRole('link', { name: 'One' }).click();
      await heading(page, 'At /one');
      await page.evaluate(meddle);
      await page.getByRole('link', { name: 'Two' }).click();
      await heading(page, 'At /two');
      await page.goBack();
      await heading(page, backTo);
      await page.getByRole('link', { name: 'Two' }).click();
      await heading(page, 'At /two');
    });
  }

  test('Back reaches an entry whose state was wiped', async ({ page, open }) => {
    await open(site());
    await page.evaluate(() => {
      history.replaceState(null, '', location.href);
      history.pushState(null, '', '/elsewhere');
    });
    await page.getByRole('link', { name: 'Two' }).click();
    await heading(page, 'At /two');
    await page.evaluate(() => history.go(-2));
    await heading(page, 'At /');
    expect(new URL(page.url()).pathname).toBe('/');
  });
});

test('a page translator does not break the next update', async ({ page, open }) => {
  let round = 0;
  const answer = ({ method }) => {
    if (method === 'POST') {
      round++;
      return { redirect: '/' };
    }
    const isOdd = round % 2 === 1;
    const blocks = [
      metric('m', `value ${round}`, { title: isOdd ? 'Titled' : '' }),
      { type: 'careless_widget', key: 'c', data: { isNew: !isOdd, text: `text ${round}` } },
    ];
    const meta = {
      title: `Round ${round}`,
      subtitle: isOdd ? '' : 'Even',
      actions: [request('Next', '/next')],
    };
    return { props: { contract: contractOf(blocks, { page: meta }) } };
  };
  await open(answer, { assets: sealedApp });

  for (const next of [1, 2, 3]) {
    // What Chrome's translator does: each text node is replaced by a <font> that holds another.
    await page.locator('#app').evaluate(({ shadowRoot }) => {
      const texts = [...shadowRoot.querySelectorAll('*')].flatMap((parent) => [...parent.childNodes]);
      for (const text of texts.filter((node) => node instanceof Text)) {
        text.replaceWith(Object.assign(document.createElement('font'), { textContent: text.data }));
      }
    });
    await page.getByRole('button', { name: 'Next' }).click();
    await heading(page, `Round ${next}`);
    await expect(page.getByText(`value ${next}`)).toBeVisible();
    await expect(page.getByRole('alert')).toHaveCount(0);
  }
  await expect(page.getByText('text 3')).toBeVisible();
});

test('a hash finds its block inside the shadow root', async ({ page, open }) => {
  const blocks = Array.from({ length: 30 }, (_, index) => metric(`m.${index}`, index));
  const actions = [link('Down', '#m.29'), link('Across', '/other#m.20')];
  await open(() => ({ props: { contract: contractOf(blocks, { page: { actions } }) } }));
  await page.getByRole('link', { name: 'Down' }).click();
  await expect(page.getByText('Metric m.29')).toBeInViewport();
  await page.getByRole('link', { name: 'Across' }).click();
  await expect(page).toHaveURL(/other/);
  await expect(page.getByText('Metric m.20')).toBeInViewport();
});

test("an overlay covers all but the host's bar; Escape and Close go back", async ({ page, open }) => {
  const before =
    '<div data-host-header style="position: fixed; inset: 0 0 auto; height: 50px"></div><div style="height: 50px"></div>';
  await open(
    (sent) =>
      site(sent.path === '/one' ? { overlay: true, help: { title: 'Hints', body: 'Text' } } : {})(sent),
    { host: { before } },
  );
  await page.getByRole('link', { name: 'One' }).click();
  const overlay = page.getByRole('dialog', { name: 'At /one' });
  expect(await overlay.boundingBox()).toEqual({ x: 0, y: 50, width: 1280, height: 670 });

  await page.getByRole('button', { name: 'Help' }).click();
  await page.keyboard.press('Escape');
  await expect(page.getByRole('dialog', { name: 'Hints' })).toHaveCount(0);
  await expect(overlay).toBeVisible();
  await page.keyboard.press('Escape');
  await heading(page, 'At /');

  await page.getByRole('link', { name: 'One' }).click();
  await overlay.getByRole('button', { name: 'Close' }).click();
  await heading(page, 'At /');
});
