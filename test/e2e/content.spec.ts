import { createDemo } from '../../mock/demo/index.ts';
import { expect, heading, test } from './support/demo-host.ts';

const button = (scope, name) => scope.getByRole('button', { name, exact: true });

test('a lesson goes from a draft to a scheduled release in three languages', async ({ page, serve }) => {
  await serve(createDemo(), '/lessons');
  const bar = page.locator('[data-block=document]');
  const versions = page.getByRole('list', { name: 'Languages' }).getByRole('listitem');
  async function retitle(title) {
    await page.getByRole('textbox', { name: 'Title' }).fill(title);
    await button(page, 'Save the draft').click();
    await expect(heading(page)).toHaveText(title);
  }

  await page.getByRole('link', { name: 'Reading a chart' }).click();
  await retitle('Reading charts');
  await expect(versions).toHaveText([/Draft/, /Outdated/, /Missing/]);
  await button(page, 'Create').click();
  await expect(page).toHaveURL(/lessons\/4$/);
  await expect(page.getByRole('textbox', { name: 'Address' })).toHaveValue('');
  await retitle('قراءة المخططات');

  for (const day of ['2001-02-03', '2099-02-03']) {
    await button(page, 'Add to a release').click();
    await page.getByRole('radio', { name: /on a date/ }).check();
    await page.getByRole('textbox', { name: 'Date and time' }).fill(day);
    await page.getByRole('textbox', { name: 'Time', exact: true }).fill('9:00 am');
    await button(page, 'Add').click();
    await expect(bar).toContainText(day < '2002' ? 'Choose a time in the future.' : 'Goes out Feb 3, 2099');
  }
  for (const [language, title] of [
    ['Portuguese (Brazil)', 'Como ler um gráfico'],
    ['English', 'Reading charts'],
  ]) {
    await versions.getByRole('link', { name: language }).click();
    await expect(heading(page)).toHaveText(title);
    await button(page, 'Add to a release').click();
    await page.getByRole('radio', { name: /2099/ }).check();
    await button(page, 'Add').click();
    await expect(bar).toContainText('Goes out Feb 3, 2099');
  }
});
