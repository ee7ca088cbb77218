import { button, lodger, rows, toasts } from '../hosts/page.ts';
import { expect, test } from './fixtures.ts';

const GIF = Buffer.from('R0lGODlhAQABAAAAACwAAAAAAQABAAACAkQBADs=', 'base64');

test('the panel uploads a picture in a PUT form, after the server has refused another', async ({
  page,
  enter,
}) => {
  await enter('/posts&search=Bronze');
  const panel = lodger(page).getByRole('dialog', { name: 'Bronze fastenings' });
  const upload = async (buffer) => {
    await panel
      .getByLabel('Featured image')
      .setInputFiles({ name: 'nail.gif', mimeType: 'image/gif', buffer });
    await button(panel, 'Save').click();
  };
  await button(rows(page), 'Quick edit').click();
  await upload(Buffer.from('This text is no picture at all.'));
  await expect(panel.getByLabel('Featured image')).toHaveAccessibleDescription(/nail.gif/);
  await upload(GIF);
  await expect(toasts(page)).toHaveText([/^Saved: /]);
  await expect(panel).toBeHidden();
  await button(rows(page), 'Quick edit').click();
  await expect(panel.getByRole('link', { name: /nail.*gif/ })).toBeVisible();
});
