import { FIELD_COMPONENTS } from '../../src/fields/names.ts';
import * as ofContent from '../../stories/support/content.ts';
import * as examples from '../../stories/support/examples.ts';
import { contractOf, field } from '../support/contracts.ts';
import { expect, test, violationsOn } from './support/backend.ts';
import { button, lasting, panel, pupils, toasts } from './support/pupils.ts';

const options = ['Tennis', 'Chess'];
const formOf = (components) => ({
  type: 'form_panel',
  key: 'fields',
  data: { schema: components.map((name) => field(`A ${name}`, name, { options })) },
});

test.describe('a toast', () => {
  test('is pressed above the editable panel in a narrow window', async ({ page, open }) => {
    await page.setViewportSize({ width: 420, height: 700 });
    await open(pupils());
    await button(page, 'Edit').click();
    await button(page, 'Save').click();
    await expect(toasts(page)).toHaveText('The register is locked');
    await toasts(page).hover();
    await expect(toasts(page)).toBeInViewport({ ratio: 1 });
    expect(await violationsOn(page)).toEqual([]);
    await button(toasts(page), /^Close/).click();
    await expect(toasts(page)).toHaveCount(0);
    await expect(panel(page)).toBeVisible();
  });

  test('stays above dialogs that open later, and outlives them', async ({ page, open }) => {
    await open(pupils({ flash: lasting('Welcome') }));
    const expectPressable = () => button(toasts(page), /^Close/).click({ trial: true });
    await expectPressable();
    await button(page, 'Edit').click();
    await page.getByLabel('Last').fill('Half');
    await expectPressable();
    // The browser closes a dialog at the second Escape in a row, and Lodger opens it again.
    for (let count = 0; count < 5; count++) await page.keyboard.press('Escape');
    await expectPressable();
    if (!(await button(page, 'Discard').isVisible())) await button(page, 'Cancel').click();
    await expectPressable();
    await button(page, 'Discard').click();
    await expect(panel(page)).toBeHidden();
    await button(toasts(page), /^Close/).press('Enter');
    await expect(toasts(page)).toHaveCount(0);
  });

  test('is free of a host that transforms and clips the mount', async ({ page, open }) => {
    const head = '<style>#app { transform: scale(1); overflow: hidden; width: 200px; height: 100px }</style>';
    await open(pupils({ flash: lasting('Welcome') }), { host: { head } });
    await button(toasts(page), /^Close/).click({ trial: true });
    expect((await toasts(page).boundingBox()).y).toBeGreaterThan(500);
  });
});

test('every block and field leaves the host’s styles as they were', async ({ page, open }) => {
  const head = `<style>[data-sonner-toaster] { color: red }</style><script>
    const sheets = () => [
      ...[...document.head.children].filter(({ rel }) => rel !== 'modulepreload').map(({ outerHTML }) => outerHTML),
      document.styleSheets.length, document.adoptedStyleSheets.length,
      document.documentElement.style.cssText, document.body.style.cssText,
    ].filter((item) => !/^<title/.test(item));
    document.addEventListener('readystatechange', () => (window.atFirst ??= sheets()));
    window.sheetsNow = sheets;</script>`;
  const contract = contractOf([
    ...Object.values(examples),
    ...Object.values(ofContent),
    formOf(FIELD_COMPONENTS),
  ]);
  await open(() => ({ props: { contract, lodgerPlugins: ['content'], flash: lasting('Welcome') } }), {
    host: { head },
  });
  await expect(toasts(page)).toHaveText('Welcome');
  await expect(page.locator('.react-flow__node').first()).toBeVisible();
  await page.getByRole('textbox', { name: 'A richtext' }).pressSequentially('Text');
  await expect(page.locator('[aria-busy=true], [data-block-notice]')).toHaveCount(0);
  await page.getByRole('combobox', { name: 'A autocomplete' }).click();
  await expect(page.getByRole('listbox')).toBeVisible();

  const [atFirst, now] = await page.evaluate(() => [window.atFirst, window.sheetsNow()]);
  expect(atFirst.join()).toContain('color: red');
  expect(now).toEqual(atFirst);
});

test('sonner styles that the host adds while the toaster loads stay', async ({ page, open }) => {
  const css = '[data-sonner-toaster] { color: red }';
  await page.route('**/toaster-*.js', async (route) => {
    await page.addStyleTag({ content: css });
    await route.continue();
  });
  await open(pupils({ flash: lasting('Welcome') }));
  await expect(toasts(page)).toHaveText('Welcome');
  expect((await page.locator('head style').allTextContents()).slice(1)).toEqual([css]);
});

test.describe('the host’s shortcuts', () => {
  const before = `<script>heard = [];
    for (const target of [window, document, document.body]) for (const type of ['keydown', 'keypress', 'keyup'])
      target.addEventListener(type, ({ key }) => heard.push(key));</script>`;
  const typed = ['text', 'textarea', 'int', 'richtext', 'autocomplete', 'native_select', 'tags', 'date'];
  const start = (open) =>
    open(() => ({ props: { contract: contractOf([formOf(typed)]) } }), { host: { before } });
  const heard = (page) =>
    page.evaluate(() =>
      [...new Set(window.heard.splice(0))].filter((key) => !/Shift|Control|Meta/.test(key)),
    );

  test('hear nothing that is typed in a field', async ({ page, open }) => {
    await start(open);
    await expect(page.locator('[contenteditable=true]')).toBeVisible();
    for (const name of typed) {
      await page.getByLabel(`A ${name}`, { exact: true }).first().focus();
      await page.keyboard.type('Tennis /?');
      for (const key of ['Backspace', 'ArrowLeft', 'Control+a', 'Control+z']) await page.keyboard.press(key);
      expect(await heard(page), name).toEqual([]);
    }
  });

  test('hear Escape, Tab and commands from a field, and every key outside one', async ({ page, open }) => {
    await start(open);
    await page.getByLabel('A text', { exact: true }).focus();
    for (const key of ['Escape', 'Control+s', 'Meta+k', 'Tab']) await page.keyboard.press(key);
    expect(await heard(page)).toEqual(['Escape', 's', 'k', 'Tab']);
    await button(page, 'Save').press('n');
    expect(await heard(page)).toEqual(['n']);
  });

  test('leave a combobox its own keys', async ({ page, open }) => {
    await start(open);
    const combobox = page.getByRole('combobox', { name: 'A autocomplete' });
    await combobox.pressSequentially('Ch');
    await expect(page.getByRole('listbox')).toHaveText('Chess');
    await combobox.press('Enter');
    await expect(combobox).toHaveValue('Chess');
    await combobox.press('ArrowDown');
    await expect(page.getByRole('listbox')).toBeVisible();
    await combobox.press('Escape');
    await expect(page.getByRole('listbox')).toBeHidden();
  });
});
