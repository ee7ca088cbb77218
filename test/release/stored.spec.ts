// What 0.1.0 stored in a browser or sent to be stored, opened by today's standalone build.
import { expect, posts, test } from '../e2e/support/backend.ts';
import { button } from '../hosts/page.ts';
import { contractOf } from '../support/contracts.ts';
import { frozenJson } from './frozen.ts';
import { withStored } from './stored.ts';

const { places, table, form } = frozenJson('pages.json');
const saved = frozenJson('saved.json');

const serving =
  (block, props) =>
  ({ method }) =>
    method === 'GET'
      ? {
          props: {
            contract: contractOf([block], { page: { key: '/x' } }),
            auth: { id: 7, name: 'Ada' },
            ...props,
          },
        }
      : { redirect: '/' };

test.use({ timezoneId: 'UTC' });

for (const [name, { path, body, lodgerHost }] of Object.entries(places)) {
  const options = { path, host: { body } };

  test(`a table’s columns, widths and density open: ${name}`, async ({ page, open }) => {
    await withStored(page, `table: ${name}`);
    await open(serving(table, { lodgerHost }), options);
    // Twice, since a later format may move the value as it reads it.
    for (const load of [async () => {}, () => page.reload()]) {
      await load();
      await expect(page.getByRole('columnheader')).toHaveText([/Name/, /Seats/, /Notes/]);
      await expect(page.getByRole('separator', { name: 'Width of Name' })).toHaveAttribute(
        'aria-valuenow',
        String(saved.nameWidth),
      );
      await page.locator('summary', { hasText: 'Table options' }).click();
      await expect(page.getByRole('checkbox', { name: 'Compact rows' })).toBeChecked();
    }
  });

  test(`a draft is offered, and sends what it would have sent: ${name}`, async ({ page, open }) => {
    await page.clock.setFixedTime(saved.at + 2 * 24 * 3_600_000);
    await withStored(page, `draft: ${name}`);
    const { requests } = await open(serving(form, { lodgerHost }), options);
    await button(page, 'Restore').click();

    // Text that was no number is kept too, with its fault.
    const floor = page.getByLabel('floor', { exact: true });
    await expect(floor).toHaveValue('third');
    await button(page, 'Save').click();
    await expect(floor).toHaveAttribute('aria-invalid', 'true');
    await floor.fill('3');
    await button(page, 'Save').click();
    await expect.poll(() => posts(requests).map((request) => request.body)).toEqual([saved.form]);
  });
}

const rename = (value) => JSON.parse(JSON.stringify(value).replaceAll('"Oak"', '"Elm"'));

/** Save is off until something has changed, so each gets one small edit. The rest must go back as it came. */
const EDITS = {
  condition_tree: {
    shows: /Seats is more than 10.*Name is “Oak”/s,
    edit: (page) => page.getByRole('textbox', { name: 'Value' }).last().fill('Elm'),
  },
  sentence_builder: {
    shows: /Include when.*or/s,
    edit: (page) => page.getByRole('textbox', { name: 'Value' }).last().fill('Elm'),
  },
  form_builder: {
    shows: /Guest.*Oak/s,
    edit: async (page) => {
      await page.getByRole('list', { name: 'Fields' }).getByText('Oak').click();
      await page.getByRole('textbox', { name: 'Label' }).fill('Elm');
    },
  },
  flow_editor: {
    shows: /Booked.*Oak/s,
    edit: async (page) => {
      await page.getByText('Oak', { exact: true }).first().click();
      await page.getByRole('textbox', { name: 'Name' }).fill('Elm');
    },
  },
  kanban_board: {
    shows: /Open.*Done.*Paint.*Oak/s,
    edit: async (page) => {
      await button(page, 'Move Oak').focus();
      for (const key of ['Enter', 'ArrowUp', 'Enter']) await page.keyboard.press(key);
    },
    change: ({ columns: [open, done], ...rest }) => ({
      ...rest,
      columns: [open, { ...done, cards: done.cards.toReversed() }],
    }),
  },
};

for (const [type, { shows, edit, change = rename }] of Object.entries(EDITS))
  test(`a value saved by ${type} opens, and is saved again whole`, async ({ page, open }) => {
    const { settings, value } = saved.editors[type];
    const { requests } = await open(serving({ type, key: 'editor', data: { ...settings, ...value } }));
    await expect(page.locator('[data-block=editor]')).toContainText(shows);
    await edit(page);
    await button(page, 'Save').click();
    await expect.poll(() => posts(requests).map((request) => request.body)).toEqual([change(value)]);
  });
