import { test as base, expect } from '../e2e/support/backend.ts';
import { heading } from '../hosts/page.ts';
import { startSite } from './site/start.ts';

export const urlOf = (slug, route = '') => `/wp-admin/admin.php?page=${slug}${route && `&route=${route}`}`;

const LOGINS = { limited: 'contributor' };

async function signIn(page, as) {
  const form = { log: LOGINS[as] ?? as, pwd: 'password' };
  const response = await page.request.post('/wp-login.php', { form, maxRedirects: 0 });
  expect(response.status(), `Signing in as ${as}`).toBe(302);
}

export const test = base.extend({
  site: [
    // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, provide) => {
      const site = await startSite();
      await provide(site);
      await site.stop();
    },
    { scope: 'worker', timeout: 180_000 },
  ],

  baseURL: ({ site }, provide) => provide(site.origin),

  /** Every test starts from the seeded site, and fails if PHP logs anything that the test has not taken. */
  freshSite: [
    async ({ site }, provide) => {
      await site.reset();
      await provide();
      expect(await site.takeLog()).toBe('');
    },
    { auto: true },
  ],

  /** Signs in, loads one of a plugin's pages and waits for Lodger to draw. */
  enter: ({ page }, provide) =>
    provide(async (route, { as = 'admin', plugin = 'newsroom' } = {}) => {
      await page.context().clearCookies();
      await signIn(page, as);
      await page.goto(urlOf(plugin, route));
      await heading(page).waitFor();
    }),

  host: ({ page, site }, provide) =>
    provide({
      url: (route) => urlOf('newsroom', route),
      dashboard: { url: '/wp-admin/index.php', place: '#dashboard_right_now .inside' },
      signIn: (as) => signIn(page, as),
      starterUrl: urlOf('plain-desk'),
      list: { route: '/posts', title: 'Posts', sortBy: 'Title' },
      form: {
        field: 'Slug',
        takenError: /already/,
        body: (slug) => ({ title: slug, slug, status: 'draft' }),
      },
      bulk: {
        action: 'Move to trash',
        done: 'Moved to the trash: Posts (2)',
        view: 'tab=trash',
        undo: 'Restore',
      },
      cell: { column: 'Title', sort: 'comment_count,title' },
      numberSetting: 'Posts on each page of the blog',
      string: { label: { key: 'Host string', params: { name: '$& 100%' } }, text: 'From the host: $& 100%' },
      limitedUser: { route: '/posts', refusal: 'Sorry, you are not allowed', record: 404 },
      tokenProp: 'csrfToken',
      tokenHeader: 'X-WP-Nonce',
      bar: '#wpadminbar',
      ownElement: '#wpwrap',
      ownPage: { link: 'New post', url: /post-new\.php/ },
      ownConsoleOutput: /^JQMIGRATE/,
      darkAttribute: ['data-wp-dark-mode-active', 'true'],
      currentMenuItem: () => page.locator('#adminmenu .wp-submenu a.current'),
      accentAttributes: () =>
        page.evaluate(() => {
          const color = getComputedStyle(document.body).getPropertyValue('--wp-admin-theme-color');
          return `class="admin-color-fresh" style="${color && `--wp-admin-theme-color: ${color}`}"`;
        }),
      async switchToArabic() {
        await site.php(`update_option('WPLANG', 'ar');`);
        await page.reload();
      },
      async fillLoginForm(tab) {
        // The form moves the focus to this field a moment after it has loaded.
        await expect(tab.locator('#user_login')).toBeFocused();
        await tab.locator('#user_login').fill('admin');
        await tab.locator('#user_pass').fill('password');
        await tab.locator('#wp-submit').click();
      },
    }),
});

export { expect };
