import { expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { request } from '../support/contracts.ts';
import { drawBlock } from '../support/draw.tsx';
import { box, button } from '../support/screen.ts';
import { drawField } from './form-panel/forms.ts';

async function add(control, keys) {
  await control.click();
  await userEvent.keyboard(`{Control>}{End}{/Control}${keys}`);
}
const unchecked = { meta: { validation: 'server' } };

test.for(
  ['text', 'email', 'url', 'password', 'textarea'].flatMap((type) =>
    ['Main hall\nWest door', 'a\r\nb', 'a\rb\r\nc\nd\r\n'].map((text) => [type, text]),
  ),
)('%s keeps the breaks of %j', async ([type, text]) => {
  const { sent } = await drawField(type, {}, text, undefined, unchecked);
  await add(box('It'), 's');
  expect(await sent()).toBe(`${text}s`);
});

test('a new break is of the stored kind, and typing stays where the caret is', async () => {
  const { sent } = await drawField('textarea', {}, 'a\r\nb');
  await add(box('It'), '{ArrowUp}{Enter}xy');
  expect(await sent()).toBe('a\r\nxy\r\nb');
});

test('a one-line field keeps the focus when its break is deleted, and Enter still sends', async () => {
  const { requests } = await drawField('text', {}, 'a\nb');
  await add(box('It'), '{Backspace}{Backspace}c{Shift>}{Enter}{/Shift}d{Enter}');
  expect(requests.map(({ data }) => data.It)).toEqual(['ac\nd']);
});

test('a password with a break stays masked', async () => {
  await drawField('password', {}, 'a\nb');
  expect(getComputedStyle(box('It').element()).webkitTextSecurity).toBe('disc');
});

test('a slug’s lines do not run together', async () => {
  const { sent } = await drawField('slug', {}, 'main\nhall');
  await add(box('It'), 's');
  expect(await sent()).toBe('main-halls');
});

test.for([
  ['email', 'ada@bücher.example'],
  ['url', 'https://bücher.example/a'],
])('%s sends %j as it was typed', async ([type, text]) => {
  const { sent } = await drawField(type);
  await add(box('It'), text);
  expect(await sent()).toBe(text);
});

test('a new tag leaves the others as they came', async () => {
  const { sent } = await drawField('tags', {}, [' a\nb, c ']);
  await add(box('It'), 'd');
  expect(await sent()).toEqual([' a\nb, c ', 'd']);
});

test('a cell keeps its break', async () => {
  const { requests } = await drawBlock('dense_table', {
    columns: [{ key: 'note', label: 'Note', editable: true }],
    rows: [{ id: 1, note: 'Bring boots\nBring lunch' }],
    editAction: request('Edit', '/notes/{id}'),
  });
  await button('Edit Note').click();
  await expect.element(box('Note')).toBeVisible();
  await userEvent.keyboard('!{Enter}');
  await expect.poll(() => JSON.stringify(requests[0]?.data)).toContain('"Bring boots\\nBring lunch!"');
});

const stored = 'a\r\nb';
const ruled = (operator, value) => ({ operator: 'and', rules: [{ id: 1, field: 'city', operator, value }] });
const built = {
  fields: [
    { id: 5, type: 'select', label: 'Pick', helpText: stored, options: [{ value: 1, label: stored }] },
  ],
};
const openField = () => page.getByRole('button', { name: /^Pick/ }).click();

test.for([
  ['condition_tree', 'Value', ruled('equals', stored), '"a\\r\\nbs"'],
  ['condition_tree', 'Value', ruled('in', [stored, 'Smith, J', 'x']), '["a\\r\\nb","Smith, J","xs"]'],
  ['form_builder', 'Help text', built, '"a\\r\\nbs"', openField],
  ['form_builder', 'Option 1', built, '"a\\r\\nbs"', openField],
  [
    'flow_editor',
    'Name',
    { nodes: [{ id: 1, type: 'trigger', position: { x: 1, y: 2 }, data: { label: stored } }], edges: [] },
    '"a\\r\\nbs"',
    () => page.getByRole('combobox', { name: 'Step', exact: true }).selectOptions('1'),
  ],
])('%s keeps what is in its %s', async ([type, name, data, expected, open]) => {
  const { requests } = await drawBlock(type, Object.assign(data, { saveEndpoint: '/save' }));
  await open?.();
  await add(box(name), 's');
  await button('Save').click();
  expect(JSON.stringify(requests[0].data)).toContain(expected);
});
