import { expect, test } from './support/backend.ts';
import { button, lasting, panel, pupils, toasts } from './support/pupils.ts';

const BOX = 'position: fixed; inset: 30% 10%; background: white; border: 1px solid';
const CONTENT = '<input aria-label="Password"><button type="button" onclick="hide()">Done</button>';

/** Each has `show()` and `hide()`, and closes on Escape. */
const MODALS = {
  'a plain fixed div that is added': `<script>
    show = () => document.body.insertAdjacentHTML('beforeend', '<div id="m" style="${BOX}; z-index: 100000">${CONTENT}</div>');
    hide = () => m.remove();</script>`,
  'one that loses a class, inside a plain wrapper': `<style>.hidden { display: none }</style>
    <div id="m" class="hidden"><div style="position: fixed; inset: 0; z-index: 5; background: #0008"></div>
    <div style="${BOX}; z-index: 6">${CONTENT}</div></div>
    <script>show = () => m.className = ''; hide = () => m.className = 'hidden';</script>`,
  'one with a role, off the middle, that fades in': `
    <div id="m" role="dialog" style="${BOX}; inset: 0 0 auto auto; z-index: 1055; visibility: hidden; transition: visibility .2s">${CONTENT}</div>
    <script>show = () => m.style.visibility = ''; hide = () => m.style.visibility = 'hidden';</script>`,
  'a native dialog': `<dialog id="m">${CONTENT}</dialog>
    <script>show = () => m.showModal(); hide = () => m.close();</script>`,
};
const PLAIN = Object.values(MODALS)[0];
const ON_ESCAPE = `<script>addEventListener('keydown', (event) =>
  event.key === 'Escape' && event.target.closest('#m') && !event.target.closest('dialog') && hide())</script>`;

const password = (page) => page.getByLabel('Password');
const show = (page) => page.evaluate(() => void window.show());

async function edit(page, open, host, props) {
  await open(pupils(props), { host });
  await button(page, 'Edit').click();
  await page.getByLabel('Last').fill('Half');
}

for (const [name, markup] of Object.entries(MODALS)) {
  test(`the host’s modal is used above the panel: ${name}`, async ({ page, open, consoleOutput }) => {
    await edit(page, open, { before: markup + ON_ESCAPE });
    const last = page.getByLabel('Last');
    await page.keyboard.press('ArrowLeft');
    await panel(page).evaluate((dialog) =>
      Promise.all(dialog.getAnimations().map(({ finished }) => finished)),
    );
    await last.evaluate((input) => input.scrollIntoView({ block: 'center' }));
    const place = await last.boundingBox();

    for (const close of [() => button(page, 'Done').click(), () => page.keyboard.press('Escape')]) {
      await show(page);
      await expect(password(page)).toBeFocused();
      await page.keyboard.type('secret');
      await expect(password(page)).toHaveValue(/secret/);
      expect(await last.boundingBox()).toEqual(place);
      await close();
      await expect(last).toBeFocused();
      expect(await last.boundingBox()).toEqual(place);
      await expect(page.locator('dialog:modal')).toHaveCount(1);
      await page.keyboard.type('-');
    }
    await expect(last).toHaveValue('Hal--f');

    await page.keyboard.press('Escape');
    await button(page, 'Discard').click();
    await expect(button(page, 'Edit')).toBeFocused();
    expect(consoleOutput).toEqual([]);
  });
}

test('stacked dialogs come back in their order', async ({ page, open }) => {
  await edit(page, open, { before: PLAIN });
  await page.keyboard.press('Escape');
  await expect(button(page, 'Keep editing')).toBeFocused();
  await show(page);
  await expect(password(page)).toBeFocused();
  await button(page, 'Done').click();
  await expect(button(page, 'Keep editing')).toBeFocused();
  await button(page, 'Keep editing').click();
  await expect(page.getByLabel('Last')).toBeFocused();
});

test('a dialog that opens above the host’s modal stays on top when that closes', async ({ page, open }) => {
  await edit(page, open, { before: PLAIN });
  await show(page);
  await expect(password(page)).toBeFocused();
  await button(page, 'Cancel').dispatchEvent('click');
  await expect(button(page, 'Keep editing')).toBeFocused();
  await page.evaluate(() => window.hide());
  await expect(page.locator('dialog:modal')).toHaveCount(2);
  await button(page, 'Keep editing').click();
  await page.getByLabel('Last').click();
});

test('what was showing before, and what is no modal, leave the panel on top', async ({ page, open }) => {
  const before = '<div role="dialog" style="position: fixed; bottom: 0; z-index: 9999">Cookies</div>';
  await edit(page, open, { before: before + PLAIN });
  // Proves that the watch has begun.
  await show(page);
  await button(page, 'Done').click();
  await expect(page.getByLabel('Last')).toBeFocused();
  await page.evaluate(async () => {
    document.body.insertAdjacentHTML(
      'beforeend',
      '<p style="position: fixed; top: 0">News</p><div style="position: fixed; inset: 0; pointer-events: none"></div>',
    );
    await new Promise((resume) => requestAnimationFrame(() => requestAnimationFrame(resume)));
  });
  await expect(page.locator('dialog:modal')).toHaveCount(1);
});

test('a toast can be pressed above the host’s modal', async ({ page, open }) => {
  await edit(page, open, { before: Object.values(MODALS)[1] }, { flash: lasting('Welcome') });
  await show(page);
  await expect(password(page)).toBeFocused();
  await button(toasts(page), /^Close/).click();
  await expect(toasts(page)).toHaveCount(0);
});

test.describe('an app inside a modal of the host’s', () => {
  const inside =
    (tag, script = '') =>
    (first) => ({
      before: `${PLAIN}<div style="position: fixed; inset: 0; z-index: 1050; background: #0008"></div>`,
      mount: `<${tag} id="home" role="dialog" style="position: fixed; inset: 5%; width: auto; z-index: 1055; background: white"
      onkeydown="if (event.key === 'Escape') this.style.display = 'none'"><div id="app"></div></${tag}>
      <script type="application/json" data-page="app">${JSON.stringify(first)}</script><script>${script}</script>`,
    });

  test('gives way to a later one, and keeps Escape for its own dialog', async ({ page, open }) => {
    await edit(page, open, inside('div'));
    await show(page);
    await expect(password(page)).toBeFocused();
    await button(page, 'Done').click();
    await expect(page.getByLabel('Last')).toBeFocused();
    await page.keyboard.press('Escape');
    await button(page, 'Discard').click();
    await expect(button(page, 'Edit')).toBeFocused();
  });

  test('leaves the page usable while that modal is hidden', async ({ page, open }) => {
    await edit(page, open, inside('div'));
    await page.evaluate(() => (window.home.style.display = 'none'));
    await expect(page.locator('dialog:modal')).toHaveCount(0);
    await page.evaluate(() => (window.home.style.display = ''));
    await expect(page.getByLabel('Last')).toBeFocused();
  });

  test('has its dialogs and toasts above a native one', async ({ page, open }) => {
    await edit(page, open, inside('dialog', 'home.showModal()'));
    await button(page, 'Save').click();
    await button(toasts(page), /^Close/).click();
    await button(page, 'Cancel').click();
    await button(page, 'Discard').click();
    await expect(button(page, 'Edit')).toBeFocused();
  });
});
