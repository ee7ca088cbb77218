import { test as base, expect } from '../e2e/support/backend.ts';
import { heading, lodger } from '../hosts/page.ts';

export const urlOf = (plugin, route = '') => `local/${plugin}/index.php${route && `?route=${route}`}`;

const password = process.env.MOODLE_PASSWORD;

export async function logIn(http, as) {
  const loginForm = await (await http.get('login/index.php')).text();
  const form = {
    username: `lodger-${as}`,
    password,
    logintoken: /name="logintoken" value="(\w+)"/.exec(loginForm)[1],
  };
  const response = await http.post('login/index.php', { form, maxRedirects: 0 });
  expect(response.headers().location, `Signing in as ${form.username}`).toContain('testsession');
  return response;
}

export const test = base.extend({
  /** Signs in, loads one of a plugin's pages and waits for Lodger to draw. */
  enter: ({ page }, provide) =>
    provide(async (route, { as = 'admin', plugin = 'lodgerexample' } = {}) => {
      // A request from the page before would bring its session back.
      await page.goto('about:blank');
      await page.context().clearCookies();
      await logIn(page.request, as);
      await page.goto(urlOf(plugin, route));
      await heading(page).waitFor();
      // Moodle's debugging messages, on a site that displays them.
      await expect(page.locator('[data-rel=debugging]')).toHaveCount(0);
    }),

  host: ({ page }, provide) =>
    provide({
      url: (route) => urlOf('lodgerexample', route),
      dashboard: { url: 'user/preferences.php', place: '[role=main]' },
      signIn: (as) => logIn(page.request, as),
      starterUrl: urlOf('lodgerplain'),
      list: { route: '/courses', title: 'Courses', sortBy: 'Course full name' },
      form: {
        field: 'Course ID number',
        takenError: /already in use/,
        body: (idnumber) => ({ fullname: idnumber, shortname: idnumber, idnumber }),
      },
      bulk: {
        action: 'Hide',
        asks: true,
        done: 'Courses hidden: 2',
        view: 'filter[visible]=0',
        undo: 'Show',
      },
      cell: { column: 'Course ID number', sort: 'startdate,fullname' },
      numberSetting: 'Days for which a user counts as active',
      string: {
        label: { key: 'activeusers', params: { days: '$& 100%' } },
        text: 'Active in the last $& 100% days',
      },
      limitedUser: { route: '/courses', refusal: 'Access denied' },
      tokenProp: 'csrf_token',
      tokenHeader: 'X-Moodle-Sesskey',
      bar: 'nav.navbar.fixed-top',
      ownElement: '#page-wrapper',
      ownPage: { link: 'Add a new course', url: /course\/edit\.php/ },
      ownConsoleOutput: /session timeout|reactive|JQMIGRATE/i,
      darkAttribute: ['data-bs-theme', 'dark'],
      currentMenuItem: () =>
        lodger(page).getByRole('navigation', { name: 'Navigation' }).locator('[aria-current=page]'),
      accentAttributes: () =>
        page.evaluate(
          () => `style="--bs-primary: ${getComputedStyle(document.body).getPropertyValue('--bs-primary')}"`,
        ),
      switchToArabic: () => page.goto(`${page.url()}&lang=ar`),
      async fillLoginForm(tab) {
        await tab.waitForURL(/login/, { waitUntil: 'networkidle' });
        await tab.locator('#username').fill('lodger-admin');
        await tab.locator('#password').fill(password);
        await tab.locator('#loginbtn').click();
      },
    }),
});

export { expect };
