import { contractOf, link, metric, request } from '../../support/contracts.ts';
import { sealedApp } from '../apps/builds.ts';
import { expect, gate, test } from '../support/backend.ts';
import { heading, site } from '../support/site.ts';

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

test("the `host` option wins over the backend's settings, and a wrong one is named", async ({
  page,
  open,
}) => {
  const withOption = (host) => ({
    assets: sealedApp,
    host: { head: `<script>appOptions = ${JSON.stringify({ host })}</script>` },
  });
  const answer = site({ csrf_token: 't', lodgerHost: 'moodle' }, [request('Save', '/save')]);
  const { requests } = await open(answer, withOption('wordpress'));
  await page.getByRole('button', { name: 'Save' }).click();
  await expect.poll(() => requests[1]?.headers['x-wp-nonce']).toBe('t');

  await open(answer, { ...withOption('drupal'), ready: false });
  expect(await page.evaluate(() => window.started.catch(String))).toMatch(/`host` option is wrong.*drupal/);
});

test("an app's own request can be tried again, unless the app handles the failure", async ({
  page,
  open,
}) => {
  const answers = [{ redirect: '/one' }, { status: 500, body: '' }, { status: 500, body: '' }];
  const { requests } = await open((sent) => (sent.method === 'POST' ? answers.pop() : site()(sent)), {
    assets: sealedApp,
  });
  await page.evaluate(() =>
    new Promise((onFinish) => app.router.post('/own', {}, { onHttpException: () => false, onFinish })).then(
      () => {},
    ),
  );
  await expect(page.getByRole('alertdialog')).toHaveCount(0);

  await page.evaluate(() =>
    app.router.post('/own', { a: 1 }, { onSuccess: () => void (window.saved = true) }),
  );
  await page.getByRole('button', { name: 'Try again' }).click();
  await heading(page, 'At /one');
  expect(requests.at(-2).body).toEqual({ a: 1 });
  await expect.poll(() => page.evaluate(() => window.saved)).toBe(true);
});
