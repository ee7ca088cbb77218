import { test as base, expect } from '../e2e/support/backend.ts';
import { startSite } from './site/start.ts';

export const USERS = '/wp-admin/admin.php?page=lodger-users&route=/users';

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

  /** Every test starts from the seeded site, and fails if PHP logs anything. */
  freshSite: [
    async ({ site }, provide) => {
      await site.reset();
      await provide();
      expect(await site.phpLog()).toBe('');
    },
    { auto: true },
  ],

  signIn: ({ page }, provide) =>
    provide(async (login = 'admin') => {
      const form = { log: login, pwd: 'password' };
      const response = await page.request.post('/wp-login.php', { form, maxRedirects: 0 });
      expect(response.status(), `Signing in as ${login}`).toBe(302);
    }),

  /** Signs in, loads one of the plugin's pages and waits for Lodger to draw. */
  enter: ({ page, signIn }, provide) =>
    provide(async (path = USERS, { as } = {}) => {
      await signIn(as);
      await page.goto(path);
      await lodger(page).getByRole('heading', { level: 1 }).waitFor();
    }),
});

export const lodger = (page) => page.locator('#lodger-users-app');
export const toasts = (page) => page.locator('[data-sonner-toast]');
export const row = (page, name) => lodger(page).getByRole('row').filter({ hasText: name });

/** A user as the database has them now. */
export function storedUser(site, login) {
  return site.php(`$user = get_user_by('login', '${login}');
    $sessions = count(WP_Session_Tokens::get_instance($user->ID)->get_all());
    return ['id' => $user->ID, 'name' => $user->display_name, 'roles' => $user->roles, 'sessions' => $sessions];`);
}

export { expect };
