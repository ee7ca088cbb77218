import AxeBuilder from '@axe-core/playwright';
import { contractOf, link, metric } from '../../support/contracts.ts';
import { sealedApp } from '../apps/builds.ts';
import { expect, test } from '../support/backend.ts';

const navigation = { tree: [{ key: 'home', label: 'Home', href: '/' }] };
const contract = contractOf([metric('a', 1), { type: 'styled_widget', key: 'w' }], {
  page: { actions: [link('Add', '/add', { intent: 'primary' }), link('More', '/more', { intent: 'link' })] },
});
const site = (props) => () => ({ props: { contract, navigation, auth: { id: 1, name: 'Ada' }, ...props } });

const store = (page, key, value) =>
  page
    .context()
    .addInitScript(([k, v]) => localStorage.getItem(k) ?? localStorage.setItem(k, v), [key, value]);
const themeSwitch = (page) => page.getByRole('button', { name: /^Appearance/ });
const inner = (page) => page.locator('#app .middag-root');

async function expectTheme(page, theme) {
  await expect(page.locator('#app')).toHaveAttribute('data-theme', theme);
  await expect(inner(page)).toHaveCSS('color-scheme', theme);
}

const DARK_MARKERS = [
  ...['dark', 'theme-dark', 'dark-mode', 'darkmode', 'is-dark', 'night', 'bp-dark'].flatMap((name) => [
    ['html', 'class', name],
    ['body', 'class', name],
  ]),
  ...['theme', 'bs-theme', 'color-scheme', 'color-mode', 'moodle-theme-mode'].map((name) => [
    'html',
    `data-${name}`,
    'dark',
  ]),
  ['body', 'data-bs-theme', 'dark'],
  ['html', 'data-wp-dark', 'true'],
  ['html', 'data-wp-dark-mode-active', ''],
  ['html', 'class', 'darkmysite_dark_mode_enabled'],
  ['body', 'style', 'background: #1d2327'],
  ['body', 'style', 'background: oklch(0.2 0 0)'],
  ['html', 'style', '--bs-body-bg: #212529'],
];

test('follows each marker of a host, live, both ways', async ({ page, open }) => {
  await open(site());
  for (const [element, name, value] of DARK_MARKERS) {
    await test.step(`${element}[${name}="${value}"]`, async () => {
      await page.locator(element).evaluate((target, [n, v]) => target.setAttribute(n, v), [name, value]);
      await expectTheme(page, 'dark');
      await page.locator(element).evaluate((target, n) => target.removeAttribute(n), name);
      await expectTheme(page, 'light');
    });
  }
});

test('follows a dark stylesheet that a plugin adds later', async ({ page, open }) => {
  await open(site());
  await page.addStyleTag({ content: 'body { background: #111 }' });
  await expectTheme(page, 'dark');
});

for (const [name, host, os, theme] of [
  ['a bare page follows the OS', {}, 'dark', 'dark'],
  ['a light marker beats the OS', { html: 'data-bs-theme="light"' }, 'dark', 'light'],
  ['auto follows a dark OS', { html: 'data-bs-theme="auto" style="--bs-body-bg: #fff"' }, 'dark', 'dark'],
  [
    'an automatic dark plugin follows a light OS',
    { body: 'class="dark-mode dark-mode-auto"' },
    'light',
    'light',
  ],
  [
    'a dark navigation bar alone does not count',
    { before: '<nav data-bs-theme="dark"></nav>' },
    'light',
    'light',
  ],
  ['a dark-looking admin scheme stays light', { body: 'class="admin-color-midnight"' }, 'light', 'light'],
  ['wp-admin stays light under a dark OS', { body: 'class="admin-color-fresh"' }, 'dark', 'light'],
]) {
  test(`system: ${name}`, async ({ page, open }) => {
    await page.emulateMedia({ colorScheme: os });
    await open(site(), { host });
    await expectTheme(page, theme);
  });
}

test('the switch cycles, stores the choice and drives dark: classes and useIsDark', async ({
  page,
  open,
}) => {
  await open(site(), { assets: sealedApp });
  for (const [choice, theme] of [
    ['Light', 'light'],
    ['Dark', 'dark'],
    ['System', 'light'],
  ]) {
    await themeSwitch(page).click();
    await expect(themeSwitch(page)).toHaveText(`Appearance: ${choice}`);
    await expectTheme(page, theme);
    await expect(page.getByTestId('styled')).toHaveText(`${theme} now`);
    await expect(page.getByTestId('styled')).toHaveCSS('padding-top', theme === 'dark' ? '44px' : '28px');
    const state = await page.evaluate(() => [
      localStorage['middag-appearance'],
      app.getStoredAppearance(),
      document.documentElement.className,
    ]);
    expect(state).toEqual([choice.toLowerCase(), choice.toLowerCase(), theme === 'dark' ? 'dark' : '']);
  }
});

for (const [name, prepare, props] of [
  ['stored', (page) => store(page, 'middag-appearance', 'dark'), { theme: { appearance: 'light' } }],
  ['asked for by the backend', () => {}, { theme: { appearance: 'dark' } }],
]) {
  test(`no light frame is painted when dark is ${name}`, async ({ page, open }) => {
    await prepare(page);
    await page.addInitScript(() => {
      window.schemesSeen = new Set();
      const look = () => {
        const root = document.getElementById('app')?.shadowRoot?.querySelector('.middag-root');
        if (root) schemesSeen.add(getComputedStyle(root).colorScheme);
        requestAnimationFrame(look);
      };
      requestAnimationFrame(look);
    });
    await open(site(props));
    await expect.poll(() => page.evaluate(() => [...schemesSeen])).toEqual(['dark']);
  });
}

const PRESET = `<script>document.documentElement.classList.toggle('dark', localStorage['middag-appearance'] === 'dark')</script>`;

for (const [name, host] of [
  ['a host whose CSS reacts to it', { head: '<style>html.dark body { background: #000 }</style>' }],
  ['a host that sets it for us before mount', { head: PRESET }],
  ['a host that prints it for us', { html: 'class="dark"' }],
]) {
  test(`our dark class is not taken for the host's, in ${name}`, async ({ page, open }) => {
    await store(page, 'middag-appearance', 'dark');
    await open(site(), { host });
    await expectTheme(page, 'dark');
    await themeSwitch(page).click();
    await expectTheme(page, 'light');
  });
}

test("never removes or alters the host's own markers", async ({ page, open }) => {
  await open(site(), {
    host: { html: 'class="dark site" data-theme="dark" dir="ltr"', body: 'class="night"' },
  });
  const markup = () =>
    page.evaluate(() => [document.documentElement, document.body].map((e) => e.cloneNode().outerHTML));
  const before = await markup();
  for (const theme of ['light', 'dark', 'dark']) {
    await themeSwitch(page).click();
    await expectTheme(page, theme);
    expect(await markup()).toEqual(before);
  }
});

test('works when storage is blocked', async ({ page, open, consoleOutput }) => {
  await page.addInitScript(() =>
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('Denied', 'SecurityError');
      },
    }),
  );
  await open(site());
  await themeSwitch(page).click();
  await themeSwitch(page).click();
  await expectTheme(page, 'dark');
  expect(consoleOutput).toEqual([]);
});

test('reads rubbish in storage as no choice', async ({ page, open }) => {
  for (const key of ['appearance', 'dir', 'locale']) await store(page, `middag-${key}`, '{"x": <');
  await open(site(), { assets: sealedApp });
  await expect(themeSwitch(page)).toHaveText('Appearance: System');
  await expect(inner(page)).toHaveAttribute('dir', 'ltr');
  await expect(inner(page)).toHaveAttribute('lang', 'en');
});

test('tabs agree on theme and direction', async ({ page, open }) => {
  const { origin } = await open(site(), { assets: sealedApp });
  const other = await page.context().newPage();
  await other.goto(origin);
  await themeSwitch(other).waitFor();
  await page.evaluate(() => [app.setAppearance('dark'), app.toggleDir()]);
  await expectTheme(other, 'dark');
  await expect(themeSwitch(other)).toHaveText('Appearance: Dark');
  await expect(other.locator('html')).toHaveAttribute('dir', 'rtl');
  await expect(inner(other)).toHaveAttribute('dir', 'rtl');
});

test('onSystemThemeChange calls back under system alone, until it is stopped', async ({ page, open }) => {
  await open(site(), { assets: sealedApp });
  await page.evaluate(() => {
    window.calls = 0;
    window.stopListening = app.onSystemThemeChange(() => calls++);
  });
  await page.emulateMedia({ colorScheme: 'dark' });
  await expectTheme(page, 'dark');
  expect(await page.evaluate(() => calls)).toBe(1);

  await page.evaluate(() => app.setAppearance('dark'));
  await page.emulateMedia({ colorScheme: 'light' });
  expect(await page.evaluate(() => ['system', 'dark'].map(app.getEffectiveTheme))).toEqual(['light', 'dark']);
  await page.evaluate(() => [app.setAppearance('system'), stopListening()]);
  await page.emulateMedia({ colorScheme: 'dark' });
  await expectTheme(page, 'dark');
  expect(await page.evaluate(() => calls)).toBe(1);
});

test('applyTheme shows a theme without storing it, and outlasts unrelated changes', async ({
  page,
  open,
}) => {
  await open(site(), { assets: sealedApp });
  await page.evaluate(() => app.applyTheme('dark'));
  await page.evaluate(() => document.body.classList.add('menu-open'));
  await expectTheme(page, 'dark');
  expect(await page.evaluate(() => localStorage.length)).toBe(0);
});

test('direction follows the host until the reader turns it round', async ({ page, open }) => {
  await open(site(), { assets: sealedApp });
  await expect(page.locator('html')).not.toHaveAttribute('dir');
  await page.evaluate(() => document.body.classList.add('rtl'));
  await expect(page.getByTestId('styled')).toHaveCSS('padding-top', '36px');

  expect(await page.evaluate(() => app.toggleDir())).toBe('ltr');
  await expect(inner(page)).toHaveCSS('direction', 'ltr');
  expect(await page.evaluate(() => app.toggleDir())).toBe('rtl');
  await page.reload();
  await expect(page.locator('html')).toHaveAttribute('dir', 'rtl');
  await expect(inner(page)).toHaveCSS('direction', 'rtl');
});

test('storagePrefix renames the keys', async ({ page, open }) => {
  await open(site(), {
    assets: sealedApp,
    host: { head: '<script>appOptions = { storagePrefix: "shop" }</script>' },
  });
  await page.evaluate(() => [app.cycleAppearance(), app.toggleDir()]);
  expect(await page.evaluate(() => Object.fromEntries(Object.entries(localStorage)))).toEqual({
    'shop-appearance': 'light',
    'shop-dir': 'rtl',
  });
});

for (const [name, theme, host, color] of [
  ['brandColor', { brandColor: '#6a1b9a' }, {}, 'rgb(106, 27, 154)'],
  ['--middag-brand', { inherit: true }, { html: 'style="--middag-brand: darkgreen"' }, 'rgb(0, 100, 0)'],
  [
    'the admin scheme',
    { inherit: true },
    { body: 'class="wp-admin admin-color-ectoplasm"' },
    'rgb(82, 63, 109)',
  ],
  ['nothing, without inherit', {}, { html: 'style="--bs-primary: red"' }, 'oklch(0.49 0.15 253)'],
  ['nothing, from rubbish', { brandColor: 'red;x:url(/x)' }, {}, 'oklch(0.49 0.15 253)'],
]) {
  test(`takes its accent from ${name}`, async ({ page, open }) => {
    await open(site({ theme }), { host });
    await expect(page.getByRole('link', { name: 'Add' })).toHaveCSS('background-color', color);
  });
}

for (const appearance of ['light', 'dark']) {
  test(`any brand colour keeps AA contrast in ${appearance}`, async ({ page, open }) => {
    for (const brandColor of ['#ffff00', '#fff', '#000080', '#e14d43']) {
      await open(site({ theme: { brandColor, appearance } }));
      const { violations, passes } = await new AxeBuilder({ page }).withRules('color-contrast').analyze();
      expect(violations, brandColor).toEqual([]);
      expect(passes[0].nodes.some(({ html }) => html.includes('Add'))).toBe(true);
    }
  });
}
