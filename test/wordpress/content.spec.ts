import { button, heading, lodger, row } from '../hosts/page.ts';
import { expect, test } from './fixtures.ts';

const bar = (page) => lodger(page).locator('[data-block=document]');
const versions = (page) => lodger(page).getByRole('list', { name: 'Languages' }).getByRole('listitem');

async function retitle(page, title) {
  await lodger(page).getByRole('textbox', { name: 'Title' }).fill(title);
  await button(lodger(page), 'Save the draft').click();
  await expect(heading(page)).toHaveText(title);
}

async function confirm(page, name) {
  await button(lodger(page), name).first().click();
  await button(page.getByRole('alertdialog'), name).click();
}

const postOf = (site, page) =>
  site.php(
    `$post = get_post(${/content(?:%2F|\/)(\d+)/.exec(page.url())[1]}); return [$post->post_title, $post->post_status, $post->post_date];`,
  );

test('a post is translated, scheduled, published with its source, unlinked and linked', async ({
  page,
  site,
  enter,
}) => {
  await enter('/content&search=Buoys');
  await row(page, 'Buoys').getByRole('link', { name: 'Buoys' }).click();
  await button(versions(page).last(), 'Create').click();
  await expect(versions(page).last()).toContainText('This page');
  await retitle(page, `It's "عوامات" \\ here`);

  await button(lodger(page), 'Add to a release').click();
  await page.getByRole('radio', { name: /on a date/ }).check();
  await page.getByRole('textbox', { name: 'Date and time' }).fill('2099-02-03');
  await page.getByRole('textbox', { name: 'Time', exact: true }).fill('9:00 am');
  await button(lodger(page), 'Add').click();
  await expect(bar(page)).toContainText('Goes out Feb 3, 2099, 9:00');
  expect(await postOf(site, page)).toEqual([`It's "عوامات" \\ here`, 'future', '2099-02-03 09:00:00']);

  await confirm(page, 'Publish all');
  await expect(versions(page)).toHaveText([/Published/, /Missing/, /Published/]);
  await versions(page).getByRole('link', { name: 'English' }).click();
  await expect(heading(page)).toContainText('Buoys');
  await retitle(page, 'Buoys, again');
  await expect(versions(page)).toHaveText([/Draft/, /Missing/, /Outdated/]);

  await confirm(page, 'Unlink');
  await expect(versions(page).last()).toContainText('Missing');
  await button(versions(page).last(), 'Link').click();
  await page.getByRole('combobox', { name: 'Record' }).fill('عوامات');
  await page.getByRole('option').click();
  await button(page.getByRole('dialog'), 'Link').click();
  await expect(versions(page).last()).toContainText('عوامات');
});

test('two users: the edit lock shows, a stale publish asks, and a revision is restored', async ({
  page,
  site,
  enter,
  browser,
}) => {
  const id = await site.php(
    `$id = wp_insert_post(['post_title' => 'First', 'post_status' => 'publish']); wp_save_post_revision($id); return $id;`,
  );
  const locked = page.waitForResponse(/presence/);
  await enter(`/content/${id}`);
  await locked;
  await retitle(page, 'By the admin');

  const other = await browser.newPage({ baseURL: site.origin });
  await other.request.post('/wp-login.php', { form: { log: 'editor', pwd: 'password' }, maxRedirects: 0 });
  await other.goto(page.url());
  await expect(bar(other)).toContainText('Also open: Morgan Reyes');
  await retitle(other, 'By the editor');
  await other.close();

  await button(lodger(page), 'Publish').click();
  await expect(bar(page)).toContainText('Someone else saved first');
  await expect(heading(page)).toHaveText('By the editor');
  expect((await postOf(site, page))[0]).toBe('First');
  await button(lodger(page), 'Go on').click();
  await expect(button(lodger(page), 'Publish')).toHaveCount(0);
  expect((await postOf(site, page))[0]).toBe('By the editor');

  await button(lodger(page), 'Restore').click();
  await page.getByRole('radio').last().check();
  await button(page.getByRole('dialog'), 'Restore').click();
  await expect(heading(page)).toHaveText('First');
  await bar(page).getByRole('link', { name: 'Published' }).click();
  await expect(lodger(page).getByRole('heading', { name: 'By the editor' })).toBeVisible();
  await confirm(page, 'Discard the draft');
  await expect(heading(page)).toHaveText('By the editor');
  await confirm(page, 'Unpublish');
  await expect.poll(async () => (await postOf(site, page))[1]).toBe('draft');
});
