import { request } from '../support/contracts.ts';
import { expect, posts, test } from './support/backend.ts';
import { button, toasts } from './support/school.ts';
import { heading, site } from './support/site.ts';

function trash(toast) {
  let flash;
  return (sent) => {
    if (sent.method !== 'GET') {
      flash = sent.path === '/trash' ? { toast } : { success: 'Restored.' };
      return { redirect: '/' };
    }
    const answer = site({ flash }, [request('Delete', '/trash')])(sent);
    flash = undefined;
    return answer;
  };
}
const undo = {
  severity: 'success',
  message: 'Trashed.',
  action: request('Undo', '/restore'),
  data: { ids: [7] },
};

test('a toast’s button sends its data once, also from the next page', async ({ page, open }) => {
  const { requests } = await open(trash([undo]));
  await button(page, 'Delete').click();
  await expect(button(toasts(page), 'Undo')).toBeVisible();
  await page.getByRole('link', { name: 'Two' }).click();
  await heading(page, 'At /two');
  await button(page, 'Undo').evaluate((element) => [element.click(), element.click()]);
  await expect(toasts(page)).toHaveText(['Restored.']);
  expect(
    posts(requests)
      .map(({ path, body }) => [path, body])
      .slice(1),
  ).toEqual([['/restore', { ids: [7] }]]);
});

test('it outlasts a shorter duration, and zero keeps it', async ({ page, open }) => {
  await page.clock.install();
  const kept = { ...undo, message: 'Kept.', duration: 0 };
  await open(trash([{ ...undo, duration: 1000 }, kept, { severity: 'info', message: 'Plain.' }]));
  await page.clock.pauseAt(Date.now() + 60_000);
  await button(page, 'Delete').click();
  await expect.poll(() => page.clock.runFor(10).then(() => toasts(page).count())).toBe(3);
  await page.clock.runFor(9000);
  await expect.poll(() => page.clock.runFor(50).then(() => toasts(page).count())).toBe(2);
  await expect(page.getByText('Trashed.')).toBeVisible();
  await page.clock.resume();
  await expect(toasts(page)).toHaveText([/Kept/]);
});
