import { expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import {
  conditionTree,
  flowEditor,
  formBuilder,
  kanbanBoard,
  sentenceBuilder,
} from '../../stories/support/examples.ts';
import { drawBlock } from '../support/draw.tsx';
import { nestedRules, PAST_LIMITS } from '../support/past-limits.ts';
import { box, button, lacks, shows } from '../support/screen.ts';

const saving = { saveEndpoint: '/save', revision: 7 };
const mine = { mine: { kept: [1, null, ''] }, empty: null };

const rule = (value) => ({ id: 1, field: 'city', operator: 'sounds_like', value, ...mine });
const rooted = (value) => ({
  root: { operator: 'OR', ...mine, children: [{ field: 'city', comparator: 'eq', value, ...mine }] },
});
const flow = (label) => ({
  nodes: [{ id: 1, type: 'trigger', position: { x: 1, y: 2 }, data: { label, ...mine }, ...mine }],
  edges: [{ source: 1, target: 99, ...mine }],
});
const built = (label) => ({ fields: [{ id: 5, type: 'number', label, ...mine }] });

test.for([
  [
    'condition_tree',
    (value) => ({
      operator: 'and',
      ...mine,
      rules: [rule(value)],
      groups: [{ operator: 'OR', rules: [], groups: [], ...mine }],
    }),
    {},
  ],
  ['condition_tree', rooted, { availableFields: [{ key: 'city', label: 'City', type: 'string' }] }],
  ['sentence_builder', (value) => ({ groups: [{ id: 2, rules: [rule(value)], ...mine }] }), {}],
  [
    'sentence_builder',
    (value) => ({ rules: [rule(value)] }),
    {
      template: 'Where {field} is {value}',
      slots: { field: { options: ['city'] }, value: { type: 'text' } },
    },
  ],
  [
    'flow_editor',
    flow,
    {},
    'Name',
    () => page.getByRole('combobox', { name: 'Step', exact: true }).selectOptions('1'),
  ],
  ['form_builder', built, {}, 'Label', () => page.getByRole('button', { name: /^old/ }).click()],
])(
  '%s saves in the shape that arrived, with the fields that it does not know',
  async ([type, valueWith, settings, input = 'Value', open]) => {
    const { requests } = await drawBlock(type, Object.assign(valueWith('old'), settings, saving));
    await open?.();
    await box(input).fill('new');
    await button('Save').click();
    const schema = type === 'form_builder' && {
      schema: [{ kind: 'field', key: '5', component: 'float', props: { label: 'new', ...mine } }],
    };
    expect(requests.map(({ url, method, data }) => [method, url, data])).toEqual([
      ['post', '/save', { ...valueWith('new'), ...schema, revision: '7' }],
    ]);
  },
);

test.for([conditionTree, sentenceBuilder, formBuilder, flowEditor, kanbanBoard])(
  '$type is read-only without an endpoint',
  async ({ type, data }) => {
    const { root } = await drawBlock(type, { ...data, saveEndpoint: undefined, moveEndpoint: undefined });
    await shows('Read-only');
    expect(
      root.querySelectorAll(
        '[data-grip], [data-block] :is(input, select):not(form *), .react-flow__node.draggable',
      ),
    ).toHaveLength(0);
  },
);

test('data that cannot be read whole is not saved in part', async () => {
  await drawBlock('form_builder', { ...saving, fields: [{ id: 'a', label: 'A' }, { label: 'No id' }] });
  await shows('data.fields.1.id');
  await shows('Read-only');
});

test.for(PAST_LIMITS)('%s refuses what is past its limits', async ([type, data, cause]) => {
  await drawBlock(type, data);
  await shows(cause);
});

test('an edit past a limit is refused, and the rest stays', async () => {
  await drawBlock('condition_tree', { ...nestedRules(8), ...saving });
  await button('Add a group').first().click();
  await shows('Too many levels of groups');
  await lacks('Unsaved changes');
});

test('typing is undone as one step, and a poll replaces only what has no edits', async () => {
  const data = (value, revision) => ({ ...saving, revision, rules: [rule(value)] });
  const { update, requests } = await drawBlock('condition_tree', data('a', 1));
  await update(data('b', 2));
  await expect.element(box('Value')).toHaveValue('b');
  await box('Value').click();
  await userEvent.keyboard('{End}xyz');
  await button('Undo').click();
  await expect.element(box('Value')).toHaveValue('b');
  await button('Redo').click();

  await update(data('c', 3));
  await expect.element(box('Value')).toHaveValue('bxyz');
  await button('Save').click();
  await shows('Someone else saved first');
  expect(requests).toEqual([]);
  await button('Go on with mine').click();
  await expect.poll(() => requests).toMatchObject([{ data: { revision: '3', rules: [{ value: 'bxyz' }] } }]);
});

test('moves are sent one after the other, and a failure takes back those behind it', async () => {
  const answers = [];
  const { root, requests } = await drawBlock('kanban_board', kanbanBoard.data, {
    answer: () => new Promise((resolve) => answers.push(resolve)),
  });
  const column = () => root.querySelector('[data-item="1"]').parentElement.dataset.list;
  await button('Move Atlas of Tides').click();
  await userEvent.keyboard('{ArrowRight}{Enter}{Enter}{ArrowRight}{Enter}');
  expect([column(), requests.length]).toEqual(['mended', 1]);

  answers[0]('done');
  await expect.poll(() => answers).toHaveLength(2);
  answers[1]('failed');
  await shows('has been taken back');
  expect(column()).toBe('bench');
  expect(requests.map(({ data }) => data)).toEqual([
    { cardId: 1, fromColumnId: 'waiting', toColumnId: 'bench', position: 0, revision: null },
    { cardId: 1, fromColumnId: 'bench', toColumnId: 'mended', position: 0, revision: null },
  ]);
});

test('a removed field names those that depended on it, and its id is never given again', async () => {
  const fields = [
    { id: 'field_2', type: 'checkbox', label: 'Useful' },
    {
      id: 'why',
      type: 'text',
      label: 'Why',
      visible_when: { field: 'field_2', operator: 'equals', value: true },
    },
  ];
  const { requests } = await drawBlock('form_builder', { fields, ...saving });
  await button('Remove Useful').click();
  await shows('With Useful gone, these now always show: Why');
  await button('Email').click();
  await button('Save').click();
  expect(requests[0].data.fields.map(({ id }) => id)).toEqual([
    'why',
    expect.stringMatching(/^field_\w{3,}$/),
  ]);
});

test('a rule that cannot go after a group is said to stay', async () => {
  await drawBlock('condition_tree', { rules: [rule('x')], groups: [{ rules: [] }], ...saving });
  await page
    .getByRole('button', { name: /^Move / })
    .first()
    .click();
  await userEvent.keyboard('{ArrowDown}{Enter}');
  await expect.element(page.getByText(/stays where it was/)).toBeInTheDocument();
  await expect.element(button('Undo')).toHaveAttribute('aria-disabled', 'true');
});
