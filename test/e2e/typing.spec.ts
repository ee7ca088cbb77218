import { FIELD_COMPONENTS } from '../../src/fields/names.ts';
import * as examples from '../../stories/support/examples.ts';
import { contractOf, field, request } from '../support/contracts.ts';
import { expect, json, posts, test } from './support/backend.ts';
import { button, panel, pupils } from './support/pupils.ts';

const form = (schema, values) => ({
  type: 'form_panel',
  key: 'f',
  data: { action: '/save', schema, values },
});
const table = {
  type: 'dense_table',
  key: 't',
  data: {
    columns: [{ key: 'name', label: 'Name', editable: true }],
    rows: [{ id: 1, name: 'Ada' }],
    pagination: { page: 1, perPage: 1, total: 9, lastPage: 9 },
    filters: { available: [{ key: 'town', label: 'Town', type: 'text' }] },
    editAction: request('Edit', '/pupils/{id}'),
  },
};
const showing = (blocks, props) => () => ({ props: { contract: contractOf(blocks), ...props } });
const box = (page, name) => page.getByRole('textbox', { name, exact: true });
const combobox = (page, name) => page.getByRole('combobox', { name, exact: true });

test.describe('an input method', () => {
  async function inputMethod(page) {
    const session = await page.context().newCDPSession(page);
    return {
      compose: (text) =>
        session.send('Input.imeSetComposition', {
          text,
          selectionStart: text.length,
          selectionEnd: text.length,
        }),
      finish: (text) => session.send('Input.insertText', { text }),
      /** As Safari reports the key that has just ended a composition. */
      pressLate: (key) =>
        session.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key, windowsVirtualKeyCode: 229 }),
    };
  }

  async function pressBoth(page, control) {
    const { compose, finish, pressLate } = await inputMethod(page);
    await control.clear();
    await compose('にほん');
    for (const key of ['Escape', 'Enter']) await page.keyboard.press(key);
    await finish('日本');
    for (const key of ['Escape', 'Enter']) await pressLate(key);
    await expect(control).toHaveValue('日本');
    await expect(control).toBeFocused();
  }

  test('has Escape and Enter in a cell’s editor, until the word is finished', async ({ page, open }) => {
    const { requests } = await open(showing([table]));
    await button(page, 'Edit Name').click();
    await pressBoth(page, box(page, 'Name'));
    await page.keyboard.press('Escape');
    await expect(box(page, 'Name')).toBeHidden();
    expect(posts(requests)).toEqual([]);
  });

  test('has them in a panel', async ({ page, open }) => {
    const { requests } = await open(pupils());
    await button(page, 'Edit').click();
    await pressBoth(page, box(panel(page), 'name'));
    await expect(page.getByRole('alertdialog')).toHaveCount(0);
    expect(posts(requests)).toEqual([]);
  });

  test('has them in tags, comboboxes and a link’s address', async ({ page, open }) => {
    const props = { options: ['日本語'], variant: 'combobox' };
    const schema = ['tags', 'autocomplete', 'multiselect', 'richtext'].map((name) =>
      field(name, name, props),
    );
    const { requests } = await open(showing([form(schema)]));
    await button(page, 'Link').click();
    await pressBoth(page, box(page, 'Address of the link'));
    await pressBoth(page, box(page, 'tags'));
    for (const name of ['autocomplete', 'multiselect']) {
      await pressBoth(page, combobox(page, name));
      await expect(page.getByRole('option', { selected: false })).toHaveText('日本語');
      await page.keyboard.press('Escape');
      await expect(page.getByRole('listbox')).toHaveCount(0);
    }
    expect(posts(requests)).toEqual([]);
  });

  test('is not broken off by a tag’s separator', async ({ page, open }) => {
    const { requests } = await open(showing([form([field('Tags', 'tags')])]));
    const { compose, finish } = await inputMethod(page);
    await box(page, 'Tags').focus();
    for (const text of ['にほん、', 'にほん、ご']) await compose(text);
    await finish('日本、語');
    await button(page, 'Save').click();
    await expect.poll(() => posts(requests)[0]?.body).toEqual({ Tags: ['日本', '語'] });
  });

  for (const [name, find] of [
    ['a table’s search', (page) => page.getByRole('searchbox')],
    ['a text filter', (page) => box(page, 'Town')],
    ['an entity picker', (page) => combobox(page, 'Who')],
  ]) {
    test(`finishes its word before ${name} seeks it`, async ({ page, open }) => {
      await page.clock.install();
      const blocks = [table, form([field('Who', 'entity_picker', { autocompleteHref: '/who' })])];
      const { requests } = await open(({ path }) => (path === '/who' ? json([]) : showing(blocks)()));
      const sought = () => JSON.stringify(requests.map(({ query }) => query));
      const { compose, finish } = await inputMethod(page);
      await find(page).click();
      await compose('にほ');
      await page.clock.runFor(2000);
      await finish('日本');
      await expect.poll(sought).toContain('日本');
      expect(sought()).not.toContain('にほ');
    });
  }
});

test('on an Arabic page, text runs its own way from the right, and an empty field follows the page', async ({
  page,
  open,
}) => {
  const types = ['text', 'textarea', 'tags', 'autocomplete', 'multiselect'];
  const schema = types.map((name) => field(name, name, { variant: 'combobox' }));
  const rules = {
    operator: 'and',
    rules: [{ field: 'a', operator: 'equals', value: '' }],
    saveEndpoint: '/save',
  };
  await open(
    showing([table, form(schema), { type: 'condition_tree', key: 'c', data: rules }], { locale: 'ar' }),
  );
  // The pager's box takes a number alone, and centres it.
  await expect(page.locator('[enterkeyhint=go]')).toHaveCSS('text-align', 'center');
  const controls = page.locator(
    ':is(input, textarea):not([type=checkbox], [aria-hidden], [enterkeyhint=go]):visible',
  );
  await expect(controls).toHaveCount(9);
  for (const control of await controls.all()) {
    await control.fill('+44 20 7946 0958');
    await expect(control).toHaveCSS('direction', 'ltr');
    await expect(control).toHaveCSS('text-align', 'right');
    for (const text of ['مرحبا 12', '']) {
      await control.fill(text);
      await expect(control).toHaveCSS('direction', 'rtl');
    }
    await control.blur();
  }
});

test.describe('on a wide touch screen', () => {
  test.use({ hasTouch: true, viewport: { width: 1366, height: 1024 } });

  test('all that takes typing or a choice has 16 px type, at its usual height', async ({ page, open }) => {
    const schema = FIELD_COMPONENTS.map((name) =>
      field(name, name, { options: ['Chess'], variant: 'combobox' }),
    );
    const { denseTable, conditionTree, sentenceBuilder, flowEditor } = examples;
    await open(showing([form(schema), denseTable, conditionTree, sentenceBuilder, flowEditor]));
    await button(page, 'Bold').waitFor();
    await expect(page.locator('[aria-busy=true]')).toHaveCount(0);
    await combobox(page, 'autocomplete').tap();
    await page.getByRole('listbox').waitFor();
    const sizes = await page
      .locator('input, select, textarea, [contenteditable], [role=option]')
      .evaluateAll((all) => all.map((one) => Number.parseFloat(getComputedStyle(one).fontSize)));
    expect(sizes.length).toBeGreaterThan(40);
    expect(Math.min(...sizes)).toBe(16);
    for (const control of ['input[name=text]', 'select[name=select]', 'input[type=search]'])
      expect((await page.locator(control).boundingBox()).height).toBe(32);
  });
});
