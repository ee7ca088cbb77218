import { definePlugin, registerCellRenderer, registerFieldComponent, registerFieldType } from 'lodger';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { page } from 'vitest/browser';
import { clientSide, draw as drawTable } from '../blocks/dense-table/rooms.ts';
import { draw, drawField, save } from '../blocks/form-panel/forms.ts';
import { contractOf, field } from '../support/contracts.ts';
import { drawWith } from '../support/plugins.ts';
import { box, button, enter, lacks, names, shows } from '../support/screen.ts';

afterEach(() => localStorage.clear());

const GRADES = ['Fail', 'Pass', 'Merit', 'Distinction'];
const Input = ({ value, onChange, control }) => (
  <input {...control} value={value} onChange={({ target }) => onChange(target.value)} />
);
const Props = ({ field: { props }, value }) => <output>{JSON.stringify({ ...props, value })}</output>;
const propsIn = (root) => expect.poll(() => JSON.parse(root.querySelector('output')?.textContent ?? 'null'));

const grade = {
  defaults: () => ({ best: 3 }),
  initial: (sent) => sent?.level ?? 1,
  Control: Input,
  isEmpty: (value) => value === '-',
  check: (value, { props, format }) =>
    value > props.best ? `At most ${format.number(props.best)}` : undefined,
  text: ({ level }) => GRADES[level].toString(),
  sortKey: ({ level }) => level,
  exported: ({ level }) => level * 10,
};
registerFieldType('grade', grade);

describe('in a form', () => {
  test('it gives the initial value, its own defaults, emptiness and the check', async () => {
    const { sent } = await drawField('grade', { required: true });
    await expect.element(box('It')).toHaveValue('1');
    await box('It').fill('4');
    expect(await sent()).toBeUndefined();
    await shows('At most 3');
    await box('It').fill('-');
    expect(await sent()).toBeUndefined();
    await shows('This field is required.');
    await box('It').fill('2');
    expect(await sent()).toBe('2');
  });

  test('an unedited value goes back as it came, whatever `initial` made of it', async () => {
    expect(await (await drawField('grade', {}, { level: 2 })).sent()).toEqual({ level: 2 });
  });

  test('a secret is in no draft, and is cleared once it is saved', async () => {
    registerFieldType('pin', { Control: Input, isSecret: true });
    await draw([field('Door', 'pin'), field('Name')], {}, { props: { auth: { id: 1, name: 'Ada' } } });
    await box('Door').fill('4711');
    await box('Name').fill('Gym');
    expect(JSON.stringify(localStorage)).toContain('Gym');
    expect(JSON.stringify(localStorage)).not.toContain('4711');
    await save();
    await expect.element(box('Door')).toHaveValue('');
  });

  test.for([
    ['type', () => registerFieldType('plain_type', { Control: Props })],
    ['component', () => registerFieldComponent('plain_component', Props)],
  ])('a %s gets no other component’s defaults', async ([kind, register]) => {
    register();
    const { root } = await drawField(`plain_${kind}`, { rows: 'many' });
    await propsIn(root).toMatchObject({ rows: 'many', value: '' });
    for (const name of ['maxLength', 'currency', 'maxSize', 'defaultCountry'])
      await propsIn(root).not.toHaveProperty(name);
  });

  test('under a built-in’s name it changes only its own members', async () => {
    registerFieldType('otp', { check: (code) => (code === '000000' ? 'Too easy' : undefined) });
    const { sent } = await drawField('otp');
    await box('It').fill('000 000');
    expect(await sent()).toBeUndefined();
    await shows('Too easy');
  });

  test('a component under a name that Lodger took later keeps its value and props', async () => {
    const { root, problems } = await drawWith(
      [definePlugin({ name: 'older', version: '1.0.0', fields: { repeater: Props } })],
      contractOf([
        {
          type: 'form_panel',
          key: 'form',
          data: {
            schema: [field('It', 'repeater', { schema: [{ key: 'a', type: 'x' }] })],
            values: { It: [{ a: 1 }] },
          },
        },
      ]),
    );
    await propsIn(root).toMatchObject({ value: [{ a: 1 }] });
    await propsIn(root).toHaveProperty('schema', [{ key: 'a', type: 'x' }]);
    expect(problems()).toEqual([]);
  });
});

describe('in a table', () => {
  const columns = [
    { key: 'name', label: 'Name' },
    { key: 'mark', label: 'Mark', variant: 'grade', sortable: true },
    { key: 'door', label: 'Door', variant: 'password' },
  ];
  const rows = [2, 0, 3].map((level, id) => ({ id, name: 'ABC'[id], mark: { level }, door: 'hush' }));

  test('it is shown, searched, sorted, filtered and exported by its type', async () => {
    const filters = [{ key: 'mark', label: 'Mark', type: 'number_range' }];
    const { root } = await drawTable({ columns, rows, filters }, clientSide);
    await shows('Distinction');
    await button('Mark').click();
    await names(root).toEqual(['B', 'A', 'C']);
    await enter(box('Mark: from'), '1');
    await names(root).toEqual(['A', 'C']);
    await enter(page.getByRole('searchbox'), 'merit');
    await names(root).toEqual(['A']);

    const created = vi.spyOn(URL, 'createObjectURL');
    root.querySelector('summary').click();
    await page.getByRole('button', { name: /^Export matching/ }).click();
    expect(await created.mock.calls[0][0].text()).toBe('"Name","Mark","Door"\r\n"A",20,\r\n');
  });

  test('a secret is neither shown nor found', async () => {
    await drawTable({ columns, rows }, clientSide);
    await shows('Merit');
    await lacks('hush');
    await enter(page.getByRole('searchbox'), 'hush');
    await shows('No matching rows');
  });

  test('a value that its type throws on shows as text, and the rest still sort', async () => {
    const { root } = await drawTable(
      { columns, rows: [...rows, { id: 9, name: 'D', mark: 'late' }] },
      clientSide,
    );
    await shows('late');
    await button('Mark').click();
    await names(root).toEqual(['B', 'A', 'C', 'D']);
  });

  test('`editable` uses the type’s control and check', async () => {
    const editAction = { target: { kind: 'request', endpoint: '/marks/{id}' } };
    const { requests } = await drawTable({
      columns: [{ ...columns[1], editable: true }],
      rows: [rows[0]],
      editAction,
    });
    await button('Edit Mark').click();
    await expect.element(box('Mark')).toHaveValue('2');
    await enter(box('Mark'), '9');
    await shows('At most 3');
    expect(requests).toEqual([]);
  });

  test('a cell renderer wins over the type’s text, which is still what is searched', async () => {
    registerFieldType('level', grade);
    registerCellRenderer('level', ({ value }) => '★'.repeat(value.level));
    const { root } = await drawTable(
      { columns: [columns[0], { key: 'mark', variant: 'level' }], rows },
      clientSide,
    );
    await enter(page.getByRole('searchbox'), 'distinction');
    await names(root).toEqual(['C']);
    await shows('★★★');
  });
});

test('a plugin brings types, and needs `overrides` for one of Lodger’s', async () => {
  const shouting = { text: (value) => value.toUpperCase() };
  const plugin = definePlugin({
    name: 'loud',
    version: '1.0.0',
    fieldTypes: { loud: shouting, text: shouting },
  });
  const data = { columns: [{ key: 'a', variant: 'loud' }, { key: 'b' }], rows: [{ a: 'one', b: 'two' }] };
  const { root, problems } = await drawWith([plugin], contractOf([{ type: 'dense_table', key: 't', data }]));
  await expect.poll(() => root.querySelector('tbody')?.textContent).toBe('ONEtwo');
  expect(problems()).toEqual([expect.stringContaining("overrides: ['fields.text']")]);
});

test.for([
  [{ secret: true }, 'has the key "secret"'],
  [{ Control: <Input /> }, 'Control must be a component'],
  [{ check: 'required' }, 'check must be a function'],
  [Input, 'must be an object'],
])('a wrong definition says what is wrong: %#', ([type, message]) => {
  expect(() => registerFieldType('wrong', type)).toThrow(message);
  expect(() => definePlugin({ name: 'p', version: '1.0.0', fieldTypes: { wrong: type } })).toThrow(message);
});
