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

test('typed text survives Publish, and a save that someone else was first with', async ({ page, serve }) => {
  await serve(createDemo(), '/lessons/1');
  const title = (tab) => tab.getByRole('textbox', { name: 'Title' });
  await title(page).fill('Mine');
  await button(page, 'Publish').click();
  await button(page, 'Keep editing').click();

  const other = await page.context().newPage();
  await other.goto(page.url());
  await title(other).fill('Theirs');
  await button(other, 'Save the draft').click();
  await expect(heading(other)).toHaveText('Theirs');

  await button(page, 'Save the draft').click();
  await button(page, 'Take theirs').click();
  await expect(title(page)).toHaveValue('Theirs');
  await page.getByRole('textbox', { name: 'Address' }).fill('tides');
  await Promise.all([page.waitForResponse(/lessons\/1$/), button(page, 'Save the draft').click()]);
  await page.getByRole('status').getByRole('button', { name: 'Restore' }).click();
  await expect(title(page)).toHaveValue('Mine');

  await title(other).fill('Last');
  await button(other, 'Save the draft').click();
  await button(other, 'Go on with mine').click();
  await expect(heading(other)).toHaveText('Last');
});
