// A plugin written against 0.1.0, with today's kit and JavaScript.
import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { useReleaseDesk } from '../release/release-desk.ts';
import { initPlugin } from '../support/cli.ts';
import { expect, test, urlOf } from './fixtures.ts';

test.beforeEach(async ({ site, enter }) => {
  const main = 'release-desk/release-desk.php';
  if (!existsSync(join(site.plugins, main))) initPlugin(['wordpress', 'release-desk'], site.plugins);
  cpSync('test/release/0.1.0/release-desk.php', join(site.plugins, main));
  await site.php(`update_option('active_plugins', [...get_option('active_plugins'), '${main}']);`);
  await enter('', { plugin: 'release-desk' });
});

test('a released plugin lists, refuses, saves and deletes', async ({ page, site }) => {
  await useReleaseDesk(page);
  expect(await site.php(`return get_option('release_desk_rooms');`)).toEqual({
    2: { id: 2, name: 'Atrium', wing: 'west', seats: 120, open: false },
    3: { id: 3, name: 'Étude <b>', wing: 'east', seats: 14, open: false },
  });
});

test('a released plugin reads the same values from the kit’s objects', async ({ page }) => {
  const get = (route) => page.request.get(urlOf('release-desk', route));
  expect(await (await get('/values')).json()).toEqual({
    real: ['GET', false],
    request: ['PATCH', true, 'late', ['3', '1']],
    query: ['west', { seats: 'desc', name: 'asc' }, ['west'], 25],
    pages: ['Page', 'Own'],
    redirect: [null, '/rooms', { info: ['One', 'Two'] }, { name: 'Taken' }],
    refusals: [
      [409, 'busy', 'Busy'],
      [403, 'forbidden', ''],
      [404, 'not_found', ''],
    ],
    props: [
      [1, 'default'],
      [2, 'slow'],
      [3, null],
    ],
    response: [201, 'yes', '{"a":1}'],
    upload: ['a.txt', 'text/plain', '/a', 2, 0],
  });

  const [own, missing] = [await get('/export'), await get('/rooms/9')];
  expect([own.status(), await own.text()]).toEqual([202, 'Rooms']);
  expect([missing.status(), await missing.text()]).toEqual([404, expect.stringContaining('No such room.')]);
  const { props } = JSON.parse(await page.locator('script[data-page]').textContent());
  expect(props.auth.capabilities).toEqual(['read', 'edit_posts']);
  await expect(page.locator('#toplevel_page_release-desk .dashicons-building')).toBeVisible();
});
