import { expect } from '@playwright/test';
import { bulkButton, button, dialog, documentState, heading, lodger, row, rows, toasts } from './page.ts';

/** A plugin's first page and script, from its own screen. */
async function firstPageOf(page, url) {
  const html = await (await page.request.get(url)).text();
  return {
    json: /<script type="application\/json" data-page="[\w-]+">(.*?)<\/script>/s.exec(html)[1],
    entry: /src=["']([^"']*lodger\/assets\/lodger-[\w-]+\.js)/.exec(html)[1],
  };
}

/** Puts a page into one of the host's own, as a plugin would print it there. */
async function embed(page, url, id, selector) {
  await page.locator(selector).evaluate(
    (place, given) => {
      const mount = `<div id="${given.id}" data-embedded></div><script type="application/json" data-page="${given.id}">${given.json}</script>`;
      place.insertAdjacentHTML('afterbegin', mount);
      document.body.append(
        Object.assign(document.createElement('script'), { type: 'module', src: given.entry }),
      );
    },
    { id, ...(await firstPageOf(page, url)) },
  );
  return page.locator(`#${id}`);
}

/** What must become of a change in any host, with the browser and the kit together. */
export function defineOutcomeSuite(test) {
  test('a change whose answer is lost is not made twice by trying again', async ({ page, host, enter }) => {
    const { action, done, view, undo } = host.bulk;
    const names = ['Rock pools', 'Plankton up close'];
    await enter(`${host.list.route}&per_page=50`);
    for (const name of names) await row(page, name).getByRole('checkbox').check();
    const lose = async (route) => {
      await route.fetch({ maxRedirects: 0 });
      await route.abort();
    };
    await page.route(/route=/, lose, { times: 1 });
    await bulkButton(page, action).click();
    if (host.bulk.asks) await button(dialog(page), 'Confirm').click();
    const failure = dialog(page, 'The server could not be reached');
    await expect(failure).toContainText('may not have been saved');

    // Undone from another tab, so that a second run would show.
    const other = await page.context().newPage();
    await other.goto(host.url(`${host.list.route}&${view}`));
    for (const name of names) await row(other, name).getByRole('checkbox').check();
    await expect(toasts(other)).toHaveCount(0);
    await bulkButton(other, undo).click();
    await expect(rows(other).getByRole('checkbox')).toHaveCount(0);

    await button(failure, 'Try again').click();
    await expect(toasts(page)).toContainText([done]);
    await other.reload();
    await expect(heading(other)).toBeVisible();
    await expect(rows(other).getByRole('checkbox')).toHaveCount(0);
  });

  test('two plugins’ pages work inside the host’s dashboard, and leave it as it was', async ({
    page,
    host,
    enter,
  }) => {
    await enter('');
    await page.goto(host.dashboard.url);
    const before = await documentState(page);
    const list = await embed(page, host.url(`${host.list.route}&per_page=3`), 'list', host.dashboard.place);
    await expect(list.locator('tbody tr')).toHaveCount(3);
    const starter = await embed(page, host.starterUrl, 'starter', host.dashboard.place);

    const note = starter.getByRole('textbox', { name: 'Note' });
    await note.fill(' ');
    await button(starter, 'Save').click();
    await expect(note).toHaveAccessibleDescription(/required/);
    await note.fill('From the dashboard');
    await button(starter, 'Save').click();
    await expect(toasts(starter)).toHaveText(['Note saved.']);

    await list.getByRole('searchbox').fill('Night passages');
    await expect(list.locator('tbody tr')).toHaveCount(1);
    await list.locator('tbody').getByRole('link').first().click();
    await expect(list.getByRole('heading', { name: 'Night passages' })).toBeFocused();
    await button(list, 'Back').click();
    await expect(list.getByRole('searchbox')).toHaveValue('Night passages');
    expect(await documentState(page)).toEqual(before);
  });

  test('after the host has signed another user in, Back shows the page as theirs', async ({
    page,
    host,
    enter,
  }) => {
    await enter(`${host.list.route}&search=Night passages`);
    await rows(page).getByRole('link').first().click();
    await lodger(page).getByRole('link', { name: 'Cancel' }).click();
    await expect(rows(page).first()).toBeVisible();
    await page.goto(host.dashboard.url, { waitUntil: 'networkidle' });
    await page.context().clearCookies();
    await host.signIn('limited');
    await page.addInitScript(() => {
      setInterval(() => {
        const root = document.querySelector('.middag-root')?.shadowRoot;
        const name = root?.querySelector('[popovertarget]')?.title;
        if (name) sessionStorage[`seen ${name}`] = 'yes';
      });
    });
    await page.goBack();
    await expect(heading(page)).toHaveText(host.list.title);
    const { props } = JSON.parse(await page.locator('script[data-page]').textContent());

    // That user may not open the form, which history still holds.
    await page.goBack();
    // Where they may view the record, they get that in its place.
    await expect(dialog(page).or(lodger(page).locator('[data-block=record] dl'))).toBeVisible();
    await expect(button(lodger(page), 'Save')).toHaveCount(0);
    const seen = await page.evaluate(() =>
      Object.keys(sessionStorage).filter((key) => key.startsWith('seen ')),
    );
    expect(seen).toEqual([`seen ${props.auth.name}`]);
  });
}
