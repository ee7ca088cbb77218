import { contractOf, link, metric } from '../../support/contracts.ts';
import { ownApp, sealedApp } from '../apps/builds.ts';
import { expect, test } from '../support/backend.ts';

const site = () => ({ props: { contract: contractOf([metric('a', 'It works')]) } });
const script = (id, page) =>
  `<script type="application/json" data-page="${id}">${JSON.stringify(page)}</script>`;

for (const [host, id, mount] of [
  [
    'Moodle',
    'local_shop',
    (page) => `<div id="local_shop" class="middag-root"></div>${script('local_shop', page)}`,
  ],
  [
    'WordPress',
    'shop-app',
    (page) => `<li data-page="2"></li><div id="shop-app" data-page='${JSON.stringify(page)}'></div>`,
  ],
  [
    'a standalone host',
    'middag-app',
    (page) => `${script('middag-app', page)}<div id="middag-app">Loading</div>`,
  ],
]) {
  test(`finds the mount and first page of ${host}`, async ({ page, open, consoleOutput }) => {
    await open(site, { host: (first) => ({ mount: mount(first) }) });
    await expect(page.locator(`#${id}.middag-root`).getByText('It works')).toBeVisible();
    expect(await page.locator(`#${id}`).evaluate((element) => element.shadowRoot.mode)).toBe('open');
    expect(consoleOutput).toEqual([]);
  });
}

for (const [problem, mount, message] of [
  ['no mount', '', /found nothing to mount on/],
  ['no first page', '<div id="app"></div>', /found no first page.*data-page="app"/],
  ['broken JSON', '<div id="app" data-page="{oops"></div>', /first page for "app" is not valid JSON/],
  ['a bare contract', `<div id="app"></div>${script('app', contractOf())}`, /no Inertia page object/],
]) {
  test(`names the cause when there is ${problem}`, async ({ open, consoleOutput }) => {
    await open(site, { host: { mount }, ready: false });
    await expect.poll(() => consoleOutput.join()).toMatch(message);
  });
}

test('takes the mount and first page as options, and refuses a second start', async ({ page, open }) => {
  const options = JSON.stringify({ mount: 'mine', page: { component: 'Page', ...site() } });
  await open(site, {
    assets: sealedApp,
    host: { mount: `<div id="mine"></div><script>appOptions = ${options}</script>` },
  });
  await expect(page.locator('#mine').getByText('It works')).toBeVisible();
  await expect(page.evaluate(() => app.createApp(appOptions))).rejects.toThrow(/called twice/);
});

test("draws Moodle's FormPage, which posts to its own address", async ({ page, open }) => {
  const schema = [{ kind: 'field', key: 'name', component: 'text', props: { label: 'Name' } }];
  let errors = [];
  const answer = ({ method }) => {
    if (method === 'GET')
      return { component: 'FormPage', props: { schema, values: { name: 'Ada' }, errors, meta: [] } };
    errors = { name: 'Already taken' };
    return { redirect: '/edit.php?id=2' };
  };
  const { requests } = await open(answer, { path: '/edit.php?id=2', ready: 'form' });
  await page.getByRole('textbox', { name: 'Name' }).fill('Grace');
  await page.keyboard.press('Enter');
  await expect(page.getByText('Already taken', { exact: true })).toBeVisible();
  await expect(page.getByRole('textbox', { name: 'Name' })).toHaveValue('Grace');
  expect(requests[1]).toMatchObject({
    method: 'POST',
    path: '/edit.php',
    query: { id: '2' },
    body: { name: 'Grace' },
  });
});

test.describe("an app's own pages", () => {
  const pages = ({ path, method }) => {
    if (method === 'POST') return { redirect: '/Profile' };
    const component = path.slice(1);
    const contract =
      component === 'Reports/Show' ? contractOf([], { page: { title: 'From the contract' } }) : undefined;
    return {
      component,
      props: {
        greeting: 'Hello',
        title: component,
        auth: { id: 1, name: 'Ada' },
        csrf_token: 'tok',
        contract,
      },
    };
  };

  test('get their props, the providers and the CSRF token', async ({ page, open }) => {
    const { requests } = await open(pages, { assets: sealedApp, path: '/Profile' });
    await expect(page.getByRole('heading')).toHaveText('Hello, Ada');
    await page.getByRole('button', { name: 'Own request' }).click();
    await expect.poll(() => requests[1]?.headers['x-csrf-token']).toBe('tok');
  });

  test('keep a persistent layout across visits', async ({ page, open }) => {
    await open(pages, { assets: sealedApp, path: '/ByComponent' });
    await page.getByRole('button', { name: 'Count 0' }).click();
    await page.evaluate(() => app.router.visit('/ByFunction'));
    await expect(page.getByRole('heading')).toHaveText('ByFunction');
    await expect(page.getByRole('button', { name: 'Count 1' })).toBeVisible();
  });

  test('give way to the contract, or say what is missing or broken', async ({ page, open }) => {
    await open(pages, { assets: sealedApp, path: '/Reports/Show' });
    await expect(page.getByRole('heading')).toHaveText('From the contract');
    await page.evaluate(() => app.router.visit('/constructor'));
    await expect(page.getByRole('alert')).toContainText('no page named “constructor”');
    await page.evaluate(() => app.router.visit('/Broken'));
    await expect(page.getByRole('alert')).toContainText('No such invoice');
    await page.evaluate(() => app.router.visit('/Profile'));
    await expect(page.getByRole('heading')).toHaveText('Hello, Ada');
  });
});

test.describe('custom blocks', () => {
  const navigation = { tree: [{ key: 'home', label: 'Home', href: '/' }] };
  const blocks = [
    { type: 'plain_widget', key: 'plain', data: { label: 'Visits', value: 9 } },
    { type: 'styled_widget', key: 'styled' },
  ];
  const actions = [link('Add', '/add', { intent: 'primary' })];
  const widgets = () => ({ props: { navigation, contract: contractOf(blocks, { page: { actions } }) } });

  async function expectCommonClasses(page) {
    const widget = page.getByTestId('plain');
    await expect(widget).toHaveCSS('padding', '16px');
    await expect(widget).toHaveCSS('border-radius', '8px');
    await expect(widget).toHaveCSS('border', '1px solid oklch(0.915 0.006 264)');
    await expect(widget.getByText('9')).toHaveCSS('font-size', '24px');
    await expect(widget.getByText('9')).toHaveCSS('font-weight', '700');
  }

  test('have the common classes with no stylesheet of their own', async ({ page, open }) => {
    await open(widgets, {
      assets: sealedApp,
      host: { head: '<script>appOptions = { styles: [] }</script>' },
    });
    await expectCommonClasses(page);
  });

  test("get the app's own Tailwind sheet, which leaves the shell alone", async ({ page, open }) => {
    await open(widgets, { assets: sealedApp });
    await expectCommonClasses(page);
    const widget = page.getByTestId('styled');
    await expect(widget).toHaveCSS('display', 'flex');
    await expect(widget).toHaveCSS('border-top-width', '4px');
    await expect(widget).toHaveCSS('color', 'oklch(0.48 0.12 152)');
    await expect(widget).toHaveCSS('box-shadow', /50px/);
    await expect(page.getByRole('link', { name: 'Home' })).toBeVisible();
  });

  test("work under an app's own createInertiaApp, where the host's element rules give way", async ({
    page,
    open,
  }) => {
    const head = '<style>#host a, body a { color: red } h1 { font-size: 60px }</style>';
    await open(widgets, { assets: ownApp, host: { head } });
    await expectCommonClasses(page);
    await expect(page.getByRole('link', { name: 'Add' })).toHaveCSS('color', 'oklch(1 0 0)');
    await expect(page.getByRole('heading', { level: 1 })).toHaveCSS('font-size', '20px');
  });
});

test('lodger/style.css restyles nothing outside .middag-root', async ({ page, open }) => {
  const before = `<main id="host"><h1 class="hidden">Host</h1><p class="p-4 border flex" data-panel data-tone="info">
    <a href="/">Link</a><button>Button</button><input><img alt=""></p><ul><li>Item</li></ul><hr></main>`;
  await open(site, { assets: ownApp, host: { before } });
  const changed = await page.evaluate(() => {
    const elements = [
      document.documentElement,
      document.body,
      ...document.querySelectorAll('#host, #host *'),
    ];
    // The page's height follows its content, which is not a matter of style.
    const isLayout = (name) => /height|block-size|origin/.test(name);
    const styles = () =>
      elements.flatMap((element) =>
        [...element.computedStyleMap()]
          .filter(([name]) => !isLayout(name))
          .map(([name, value]) => `${element.localName} ${name}: ${value}`),
      );
    const withSheet = styles();
    document.getElementById('lodger-css').remove();
    const without = new Set(styles());
    return {
      compared: withSheet.length > 1000,
      differences: withSheet.filter((style) => !without.has(style)),
    };
  });
  expect(changed).toEqual({ compared: true, differences: [] });
});

test("text follows the reader's font size, not the host's root", async ({ page, open }) => {
  const session = await page.context().newCDPSession(page);
  await session.send('Page.setFontSizes', { fontSizes: { standard: 20 } });
  await open(site, { host: { html: 'style="font-size: 10px"' } });
  await expect(page.getByRole('heading', { level: 1 })).toHaveCSS('font-size', '25px');
});
