import { expect } from '@playwright/test';
import { button, heading, lodger, row, rows, toasts } from '../hosts/page.ts';

/** A reader's work in 0.1.0/release-desk.php, from its list. 0.1.0/kit-answers.json records these steps, so they stay. */
export async function useReleaseDesk(page) {
  const app = lodger(page);
  const figures = app.locator('[data-block=seats], [data-block=locked], [data-block=wings]');
  const toast = (text) => expect(toasts(page).filter({ hasText: text })).not.toHaveCount(0);

  await expect(rows(page)).toHaveText([/Library/, /Atrium/]);
  await expect(figures).toHaveText([/All seats\s*172/, /Locked\s*0/, /Wings\s*2/]);
  await button(app, 'Next page').click();
  await expect(rows(page)).toHaveText([/Studio/]);
  await app.getByRole('columnheader').getByRole('button', { name: 'Room' }).click();
  await expect(rows(page)).toHaveText([/Atrium/, /Library/]);
  await app.getByRole('combobox', { name: 'Wing' }).selectOption('east');
  await expect(rows(page)).toHaveText([/Library/, /Studio/]);
  await app.getByRole('searchbox').fill('stu');
  await expect(rows(page)).toHaveText([/Studio/]);

  await app.getByRole('link', { name: 'Studio' }).click();
  const name = app.getByRole('textbox', { name: 'Name' });
  await name.fill('Atrium');
  await button(app, 'Keep this room').click();
  await expect(name).toHaveAccessibleDescription(/Another room has this name/);
  await expect(app.getByText('Nothing was saved.')).toBeVisible();
  await expect(name).toHaveValue('Atrium');

  await name.fill('Étude <b>');
  await app.getByLabel('Seats', { exact: true }).fill('14');
  const plan = { name: 'plan.txt', mimeType: 'text/plain', buffer: Buffer.from('a door') };
  await app.locator('input[type=file]').setInputFiles(plan);
  await button(app, 'Keep this room').click();
  await toast('Étude <b> saved.');
  await toast('plan.txt, text/plain, 6: a door');
  await expect(heading(page)).toHaveText('Rooms');
  await expect(rows(page)).toHaveText([/Étude <b>\s*14/, /Library/]);
  await expect(figures).toHaveText([/174/, /0/, /2/]);

  await button(row(page, 'Library'), 'Add a seat').click();
  await expect(row(page, 'Library')).toContainText('41');
  await button(row(page, 'Library'), 'Remove').click();
  await expect(page.getByRole('alertdialog')).toContainText('Lock the room first.');
  await page.keyboard.press('Escape');

  await app.getByRole('checkbox', { name: 'Select all rows shown' }).check();
  await button(app, 'Select all 3').click();
  await button(app, 'Lock').click();
  await toast('3 rooms locked.');
  await button(row(page, 'Library'), 'Remove').click();
  await toast('Room removed.');
  await expect(rows(page)).toHaveText([/Étude/, /Atrium/]);
}
