import { button, dialog, lodger, row } from '../hosts/page.ts';
import { expect, test, urlOf } from './fixtures.ts';

test('after "Log in as", a change from the earlier page is not sent as the new user', async ({
  page,
  enter,
}) => {
  await enter('/courses', { as: 'limited' });
  const { id } = JSON.parse(await page.locator('script[data-page]').textContent()).props.auth;
  await enter('/courses&search=Rock pools');
  await row(page, 'Rock pools').getByRole('checkbox').check();
  const sesskey = await page.evaluate(() => M.cfg.sesskey);
  await page.request.get(`course/loginas.php?id=1&user=${id}&sesskey=${sesskey}`);

  const tokens = [];
  page.on(
    'request',
    (sent) =>
      sent.method() === 'POST' &&
      sent.url().includes('route=') &&
      tokens.push(sent.headers()['x-moodle-sesskey']),
  );
  await button(lodger(page), 'Hide').click();
  await button(dialog(page), 'Confirm').click();
  await expect(dialog(page, 'The signed-in user has changed')).toBeVisible();
  expect(tokens).toEqual([sesskey]);
  await page.goto(urlOf('lodgerexample', '/courses&search=Rock pools'));
  await expect(row(page, 'Rock pools')).toContainText('Visible');
});

test('one of Moodle’s modals, as its session warning is, is used above a dialog', async ({ page, enter }) => {
  await enter('/courses&search=Rock pools');
  await row(page, 'Rock pools').getByRole('checkbox').check();
  await button(lodger(page), 'Hide').click();
  await dialog(page).waitFor();
  await page.evaluate(() =>
    window.require(['core/notification'], (notification) =>
      notification.confirm(
        'No recent activity',
        'Your session will time out.',
        'Extend session',
        'Cancel',
        () => (window.isExtended = true),
      ),
    ),
  );
  await page.getByRole('button', { name: 'Extend session' }).click();
  expect(await page.evaluate(() => window.isExtended)).toBe(true);
  await button(dialog(page), 'Cancel').click();
  await expect(dialog(page)).toHaveCount(0);
});
