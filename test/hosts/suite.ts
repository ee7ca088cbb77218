import { expect } from '@playwright/test';
import { expectIsolation } from './isolation.ts';
import {
  bulkButton,
  button,
  changeFirstPage,
  countLoads,
  dialog,
  edges,
  heading,
  lodger,
  root,
  row,
  rows,
  toasts,
  checkStarter,
} from './page.ts';

async function expireLogin(page) {
  // Moodle's own scripts leave for the login form if one of their requests meets the expiry.
  await page.waitForLoadState('networkidle');
  await page.context().clearCookies();
}

/** Titles from content.json, which both hosts are seeded with. */
const EDITED = 'Night passages';
const REMOVED = ['Rock pools', 'Plankton up close'];

/**
 * What the example plugin must do in any host. `test` has the fixtures `host`, which says what differs,
 * and `enter(route, { as })`. No test depends on what another has changed.
 */
export function defineHostSuite(test) {
  const search = async (page, text) => {
    await lodger(page).getByRole('searchbox').fill(text);
    await expect(page).toHaveURL((url) => url.searchParams.get('search') === text);
  };
  const openForm = async (page, host, enter) => {
    await enter(`${host.list.route}&search=${EDITED}`);
    await row(page, EDITED).getByRole('link').first().click();
    await expect(heading(page)).toHaveText(EDITED);
    return lodger(page).getByRole('textbox', { name: host.form.field });
  };

  test('the chunks of the first page are asked for beside the entry, once', async ({ page, enter }) => {
    const asked = [];
    page.on('request', (request) => /\/chart-[\w-]+\.js/.test(request.url()) && asked.push(request.url()));
    await enter('');
    await expect(lodger(page).locator('[data-mark=bar]')).toBeVisible();
    expect(asked).toHaveLength(1);
    await expect(page.locator(`link[rel=modulepreload][href="${asked[0]}"]`)).toBeAttached();
  });

  test('first load, a visit and Back, with the title and the menu following', async ({
    page,
    host,
    enter,
    consoleOutput,
  }) => {
    await enter('');
    await expect(heading(page)).toHaveText('Overview');
    await expect(lodger(page).locator('[data-mark=bar]')).toBeVisible();
    const title = await page.title();
    // The site’s name follows, whatever it is.
    expect(title).toMatch(/^Overview . \S/);

    const loads = countLoads(page);
    await lodger(page).locator('[data-block] a').first().click();
    await expect(heading(page)).toHaveText(host.list.title);
    await expect(page).toHaveTitle(title.replace('Overview', host.list.title));
    await expect(host.currentMenuItem(page)).toHaveText(host.list.title);

    await page.goBack();
    await expect(heading(page)).toHaveText('Overview');
    await expect(page).toHaveTitle(title);
    await expect(host.currentMenuItem(page)).toHaveText('Overview');
    expect(loads).toEqual([]);
    expect(consoleOutput.filter((line) => !host.ownConsoleOutput.test(line))).toEqual([]);
  });

  test('the server searches, filters, sorts and pages, and the view survives a reload', async ({
    page,
    host,
    enter,
  }) => {
    await enter(host.list.route);
    await button(lodger(page), host.list.sortBy).click();
    await expect(page).toHaveURL(/direction=asc/);
    await expect(rows(page).first()).toContainText('Anchoring in a blow');
    await button(lodger(page), 'Next page').click();
    await expect(lodger(page).getByText(/^11–20 of/)).toBeVisible();
    await expect(row(page, 'Anchoring in a blow')).toHaveCount(0);

    await search(page, 'tides');
    await expect(rows(page)).toHaveText([/Tides & weather/]);
    await search(page, "100% o'clock \\");
    await expect(lodger(page).getByText('No matching rows')).toBeVisible();
    await search(page, '');

    await lodger(page).getByRole('combobox', { name: 'Category' }).selectOption({ label: 'Boatbuilding' });
    await expect(rows(page)).toHaveCount(6);
    await page.reload();
    await expect(rows(page)).toHaveCount(6);
    await expect(rows(page).first()).toContainText('Bronze fastenings');
  });

  test("an edit gets the server's error, then succeeds with one toast", async ({ page, host, enter }) => {
    const field = await openForm(page, host, enter);
    await field.fill('item-2');
    await button(lodger(page), 'Save').click();
    await expect(field).toHaveAccessibleDescription(host.form.takenError);
    await expect(field).toHaveValue('item-2');

    const value = `new-${Date.now()}`;
    await field.fill(value);
    await button(lodger(page), 'Save').click();
    await expect(toasts(page)).toHaveText([/^Saved: /]);
    await page.reload();
    await expect(field).toHaveValue(value);
    await expect(toasts(page)).toHaveCount(0);
  });

  test('a bulk action changes the chosen rows alone, and can be undone', async ({ page, host, enter }) => {
    const { action, done, view, undo } = host.bulk;
    await enter(`${host.list.route}&per_page=50`);
    for (const name of REMOVED) await row(page, name).getByRole('checkbox').check();
    await bulkButton(page, action).click();
    if (host.bulk.asks) {
      await expect(dialog(page)).toContainText('(2)');
      await button(dialog(page), 'Confirm').click();
    }
    await expect(toasts(page)).toContainText([done]);
    await expect(page).toHaveURL(/per_page=50/);

    await page.goto(host.url(`${host.list.route}&${view}`));
    await expect(rows(page)).toHaveCount(2);
    for (const name of REMOVED) await row(page, name).getByRole('checkbox').check();
    await bulkButton(page, undo).click();
    await expect(rows(page).getByRole('checkbox')).toHaveCount(0);
  });

  test('all matching rows are changed, but not if they are more than were shown', async ({
    page,
    host,
    enter,
  }) => {
    const { action, view, undo } = host.bulk;
    const actOnAll = async (name) => {
      await rows(page).first().getByRole('checkbox').check();
      await button(lodger(page), 'Select all 6').click();
      await bulkButton(page, name).click();
    };
    await enter(`${host.list.route}&per_page=2`);
    await lodger(page).getByRole('combobox', { name: 'Category' }).selectOption({ label: 'Boatbuilding' });
    await expect(lodger(page).getByText('1–2 of 6')).toBeVisible();
    const undercount = (route) =>
      route.continue({ postData: route.request().postData().replace('"count":6', '"count":5') });
    await page.route(/route=/, undercount, { times: 1 });
    await actOnAll(action);
    if (host.bulk.asks) await button(dialog(page), 'Confirm').click();
    await expect(dialog(page, 'The server refused')).toContainText('The list has changed');
    await button(dialog(page, 'The server refused'), 'Try again').click();
    await expect(toasts(page)).toHaveText([/6/]);

    await page.goto(host.url(`${host.list.route}&per_page=2&${view}`));
    await actOnAll(undo);
    await expect(rows(page).getByRole('checkbox')).toHaveCount(0);
  });

  test('a cell is edited in place, under a sort by two columns', async ({ page, host, enter }) => {
    const { column, sort } = host.cell;
    await enter(`${host.list.route}&search=Bronze&sort=${sort}&direction=desc,asc`);
    await expect(lodger(page).locator('[aria-sort]')).toHaveCount(2);
    const value = `Bronze fastenings ${Date.now()}`;
    await button(rows(page), `Edit ${column}`).click();
    await rows(page).getByRole('textbox').fill(value);
    await page.keyboard.press('Enter');
    await expect(rows(page).locator('[aria-busy=true]')).toHaveCount(0);
    await page.reload();
    await expect(rows(page)).toContainText([value]);
  });

  test('tags are saved, and an unsaved edit comes back as a draft', async ({ page, host, enter }) => {
    const field = await openForm(page, host, enter);
    const tag = `R&D ${Date.now()}`;
    await lodger(page).getByRole('textbox', { name: 'Tags' }).fill(tag);
    await button(lodger(page), 'Save').click();
    await expect(toasts(page)).toHaveText([/^Saved: /]);
    await field.fill('unsaved');
    await page.reload();
    await expect(button(lodger(page), `Remove ${tag}`)).toBeVisible();
    await button(lodger(page), 'Restore').click();
    await expect(field).toHaveValue('unsaved');
  });

  test('settings are saved', async ({ page, host, enter }) => {
    await enter('/settings');
    const field = lodger(page).getByLabel(host.numberSetting);
    const next = String((Number(await field.inputValue()) % 50) + 1);
    await field.fill(next);
    await button(lodger(page), 'Save').click();
    await expect(toasts(page)).toHaveText(['Saved: Settings']);
    await page.reload();
    await expect(field).toHaveValue(next);
  });

  test("a label comes from the host's own translation system", async ({ page, host, enter }) => {
    const labels = [host.string.label, { key: 'Not a string id!' }, { key: 'nosuchstring' }];
    await changeFirstPage(
      page,
      ({ props }, all) => {
        props.contract.page.breadcrumbs = all.map((label) => ({ label }));
      },
      labels,
    );
    await enter('/settings');
    const crumbs = lodger(page).getByRole('navigation', { name: 'Breadcrumbs' }).getByRole('listitem');
    await expect(crumbs).toHaveText([host.string.text, 'Not a string id!', 'nosuchstring']);
  });

  test("it stays light in a light host under a dark system, and follows the host's dark mode", async ({
    page,
    host,
    enter,
  }) => {
    await page.emulateMedia({ colorScheme: 'dark' });
    await enter('');
    await expect(root(page)).toHaveAttribute('data-theme', 'light');
    await page.evaluate(
      ([name, value]) => document.documentElement.setAttribute(name, value),
      host.darkAttribute,
    );
    await expect(root(page)).toHaveAttribute('data-theme', 'dark');
  });

  test('it follows a right-to-left language', async ({ page, host, enter }) => {
    await enter(host.list.route);
    await host.switchToArabic();
    await expect(root(page)).toHaveAttribute('dir', 'rtl');
    await expect(root(page)).toHaveAttribute('lang', 'ar');
    const cells = rows(page).first().locator('> *');
    expect((await edges(cells.first())).left).toBeGreaterThan((await edges(cells.last())).left);
  });

  for (const width of [1280, 360]) {
    test(`at ${width} px it fills the room that the host leaves, with no sideways scroll`, async ({
      page,
      host,
      enter,
    }) => {
      await page.setViewportSize({ width, height: 800 });
      await enter(host.list.route);
      const mount = await edges(lodger(page));
      expect(Math.abs(mount.top - (await edges(page.locator(host.bar))).bottom)).toBeLessThanOrEqual(1);
      expect(mount.right).toBe(width);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
    });
  }

  test("a link to one of the host's own pages is one full load", async ({ page, host, enter }) => {
    await enter(host.list.route);
    const requests = [];
    page.on(
      'request',
      (request) => host.ownPage.url.test(request.url()) && requests.push(request.resourceType()),
    );
    await lodger(page).getByRole('link', { name: host.ownPage.link }).click();
    await page.waitForURL(host.ownPage.url, { waitUntil: 'commit' });
    expect(requests[0]).toBe('document');
  });

  test('after the login has expired, a link asks to sign in and then leads on', async ({
    page,
    host,
    enter,
  }) => {
    await enter('');
    await expect(lodger(page).locator('[data-mark=bar]')).toBeVisible();
    await expireLogin(page);
    await lodger(page).locator('[data-block] a').first().click();
    await dialog(page, 'You have been signed out').getByRole('link', { name: 'Sign in' }).click();
    await host.fillLoginForm(page);
    await expect(heading(page)).toHaveText(host.list.title);
  });

  test('after the login has expired, a form keeps its input and is sent after signing in elsewhere', async ({
    page,
    host,
    enter,
  }) => {
    const field = await openForm(page, host, enter);
    const value = `kept-${Date.now()}`;
    await field.fill(value);
    await expireLogin(page);
    await button(lodger(page), 'Save').click();

    const opened = page.context().waitForEvent('page');
    await dialog(page, 'You have been signed out').getByRole('link', { name: 'Sign in' }).click();
    const tab = await opened;
    await host.fillLoginForm(tab);
    await expect(heading(tab)).toHaveText(EDITED);
    await tab.close();

    await button(dialog(page), 'Try again').click();
    await expect(toasts(page)).toHaveText([/^Saved: /]);
    await page.reload();
    await expect(field).toHaveValue(value);
  });

  test('a user without the capability gets no page, no data and no change, even with a good token', async ({
    page,
    host,
    enter,
  }) => {
    const before = await (await openForm(page, host, enter)).inputValue();
    const formUrl = page.url();

    await enter(host.limitedUser.route, { as: 'limited' });
    const { version, props } = JSON.parse(await page.locator('script[data-page]').textContent());
    const headers = {
      'X-Inertia': 'true',
      'X-Inertia-Version': version,
      [host.tokenHeader]: props[host.tokenProp],
    };
    const send = (method, url) =>
      page.request.fetch(url, { method, headers, data: host.form.body('refused') });
    for (const method of ['GET', 'PUT']) {
      const response = await send(method, host.url('/settings'));
      expect([response.status(), (await response.json()).error]).toEqual([403, 'forbidden']);
    }
    expect(await (await send('GET', formUrl)).text()).not.toContain('form_panel');
    expect((await send('PUT', formUrl)).status()).toBe(host.limitedUser.record ?? 403);
    await page.goto(host.url('/settings'));
    await expect(page.getByText(host.limitedUser.refusal)).toBeVisible();
    await expect(page.locator('script[data-page]')).toHaveCount(0);

    await expect(await openForm(page, host, enter)).toHaveValue(before);
  });

  for (const [name, token] of [
    ['missing', undefined],
    ['wrong', 'abcdef0123'],
  ]) {
    test(`with a ${name} token nothing changes, and the page says so`, async ({ page, host, enter }) => {
      const field = await openForm(page, host, enter);
      const before = await field.inputValue();
      await page.route(/route=/, (route) => {
        const headers = { ...route.request().headers(), [host.tokenHeader.toLowerCase()]: token };
        return route.continue({ headers });
      });
      await field.fill('forged');
      await button(lodger(page), 'Save').click();
      await button(dialog(page, 'This page has expired'), 'Reload').click();
      await expect(field).toHaveValue(before);
    });
  }

  test('the host and Lodger leave each other alone', async ({ page, host, enter }) => {
    test.setTimeout(180_000);
    await enter('/settings');
    await expectIsolation(page, host);
  });

  test('a plugin fresh from `lodger init` runs beside the example', async ({ page, host, enter }) => {
    await enter('');
    await page.goto(host.starterUrl);
    await checkStarter(page);
  });
}
