import { afterEach, describe, expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { field } from '../../support/contracts.ts';
import { button, hasFocus, lacks, shows } from '../../support/screen.ts';
import { draw, formOf, save } from './forms.ts';

afterEach(() => localStorage.clear());

const amount = field('amount', 'float', { required: true });
const lines = (props, schema = [field('what'), amount]) => [
  field('lines', 'repeater', { label: 'Lines', schema, ...props }),
];
const stored = [
  { id: 7, what: 'Bus', amount: '12.50' },
  { id: 8, what: 'Lunch', amount: 4 },
];
const values = { lines: stored };
const item = (number, name = 'Item') => page.getByRole('group', { name: `${name} ${number}`, exact: true });
const boxIn = (within, name) => within.getByRole('textbox', { name, exact: true });
const signedIn = { props: { auth: { id: 1, name: 'Ada' } } };

test('an edit changes one value, and the rest go back as they came', async () => {
  const { requests } = await draw(lines(), { values });
  await boxIn(item(1), 'what').fill('Train');
  await save();
  expect(requests[0].data).toEqual({ lines: [{ ...stored[0], what: 'Train' }, stored[1]] });
});

test('the button that adds is named after the item, so that nested ones differ', async () => {
  const splits = field('splits', 'repeater', { itemLabel: 'Split', schema: [field('who')] });
  await draw(lines({ itemLabel: 'Line' }, [splits]));
  await button('Add Line').click();
  await button('Add Split').click();
  await hasFocus(boxIn(item(1, 'Split'), 'who'));
});

test('items are added, moved, duplicated and removed by keyboard, and the focus follows', async () => {
  const { requests } = await draw(lines(), { values });
  await expect.element(button('Add')).toBeVisible();
  button('Add').element().focus();
  await userEvent.keyboard('{Enter}Tea{Tab}2');

  button('Move Item 3 up').element().focus();
  await userEvent.keyboard('{Enter}{Enter}{Enter}');
  await hasFocus(button('Move Item 1 up'));
  await expect.element(page.getByText('Moved to place 1 of 3')).toBeInTheDocument();

  button('Duplicate Item 2').element().focus();
  await userEvent.keyboard('{Enter}');
  await hasFocus(boxIn(item(3), 'what'));

  button('Remove Item 4').element().focus();
  await userEvent.keyboard('{Enter}');
  await hasFocus(button('Remove Item 3'));

  await save();
  // A copy is another record, and so has no id.
  expect(requests[0].data.lines).toEqual([
    { what: 'Tea', amount: 2 },
    stored[0],
    { what: 'Bus', amount: '12.50' },
  ]);
});

test('`min` and `max` hold', async () => {
  const { requests } = await draw(
    lines({ min: 1, max: 2, itemLabel: 'Line', addLabel: 'Add a line' }, [field('what')]),
  );
  await expect.element(button('Remove Line 1')).toHaveAttribute('aria-disabled', 'true');
  await button('Add a line').click();
  for (const name of ['Add a line', 'Duplicate Line 1']) await button(name).click({ force: true });
  await shows('Maximum: 2');
  await save();
  expect(requests[0].data.lines).toEqual([{ what: '' }, { what: '' }]);
});

test.for([
  [{ min: 3 }, stored, 'Minimum: 3'],
  [{ max: 1 }, stored, 'too many'],
  [{ required: true }, [], 'Minimum: 1'],
])('%j refuses a stored list that breaks it', async ([props, list, message]) => {
  const { requests } = await draw(lines(props), { values: { lines: list } });
  await save();
  await shows(message);
  expect(requests).toEqual([]);
});

test('a condition reads its own item first, and then the form', async () => {
  const schema = [
    field('paid', 'checkbox'),
    field('how', 'text', { visible_when: { field: 'paid', operator: 'truthy' } }),
    field('tax', 'text', { visible_when: { field: 'abroad', operator: 'truthy' } }),
  ];
  const { requests } = await draw(
    [field('paid', 'switch'), field('abroad', 'switch'), ...lines({}, schema)],
    {
      values: {
        paid: true,
        lines: [
          { paid: true, how: 'Cash' },
          { paid: true, how: 'Card' },
        ],
      },
    },
  );
  await item(2).getByRole('checkbox').click();
  await page.getByRole('switch', { name: 'abroad' }).click();
  await boxIn(item(2), 'tax').fill('5');
  await save();
  expect(requests[0].data.lines).toEqual([
    { paid: true, how: 'Cash' },
    { paid: false, tax: '5' },
  ]);
});

describe('errors', () => {
  test('the browser’s are at the right item, take the focus, and move with it', async () => {
    const { requests } = await draw(lines(), { values });
    await boxIn(item(2), 'amount').fill('4,5');
    await save();
    await hasFocus(boxIn(item(2), 'amount'));
    await button('Move Item 2 up').click();
    await expect.element(boxIn(item(1), 'amount')).toHaveAccessibleDescription(/Enter a number/);
    await expect.element(boxIn(item(2), 'amount')).not.toHaveAccessibleDescription();
    await button('Remove Item 1').click();
    await save();
    expect(requests.map(({ data }) => data.lines)).toEqual([[stored[0]]]);
  });

  test('the server’s are by place in the list that was sent, also if it has changed since', async () => {
    const answer = Promise.withResolvers();
    const { update } = await draw(lines(), { values }, { answer: () => answer.promise });
    await button('Move Item 2 up').click();
    await save();
    await button('Move Item 2 up').click();
    await update(
      formOf(lines(), { values, errors: { 'lines.0.amount': 'Too dear', 'lines[1]': 'Twice', lines: 'No' } }),
    );
    answer.resolve('invalid');

    await expect.element(boxIn(item(2), 'what')).toHaveValue('Lunch');
    await expect.element(boxIn(item(2), 'amount')).toHaveAccessibleDescription('Too dear');
    await expect.element(item(1)).toHaveAccessibleDescription('Twice');
    await button('Lines › Item 2 › amount: Too dear').click();
    await hasFocus(boxIn(item(2), 'amount'));
    await button('Remove Item 2').click();
    await lacks('Too dear');
    await expect.element(item(1)).toHaveAccessibleDescription('Twice');
  });
});

test('repeaters nest, with their errors and copies', async () => {
  const inner = field('stops', 'repeater', {
    itemLabel: 'Stop',
    addLabel: 'Add a stop',
    schema: [field('place', 'text', { required: true })],
  });
  const { requests } = await draw(lines({}, [inner]), {
    values: { lines: [{ id: 1, stops: [{ id: 2, place: 'Zoo' }] }] },
    errors: { 'lines.0.stops.0.place': 'Shut' },
  });
  await expect.element(boxIn(item(1, 'Stop'), 'place')).toHaveAccessibleDescription('Shut');
  await boxIn(item(1, 'Stop'), 'place').fill('Park');
  await button('Duplicate Item 1').click();
  await item(2).getByRole('button', { name: 'Add a stop' }).click();
  await save();
  await hasFocus(boxIn(item(2, 'Stop'), 'place'));
  await userEvent.keyboard('Pool{Enter}');
  expect(requests[0].data.lines).toEqual([
    { id: 1, stops: [{ id: 2, place: 'Park' }] },
    { stops: [{ place: 'Park' }, { place: 'Pool' }] },
  ]);
});

describe('drafts', () => {
  const schema = lines({}, [field('what'), field('pin', 'password')]);
  const secret = { lines: [{ id: 7, what: 'Bus', pin: 'hush', token: 'hush' }] };

  test('hold the items without their secrets, and bring them back', async () => {
    const first = await draw(schema, { values: secret }, signedIn);
    await boxIn(item(1), 'what').fill('Train');
    await button('Add').click();
    await userEvent.keyboard('Tea{Tab}hush');
    await button('Move Item 2 up').click();
    expect(JSON.stringify(localStorage)).not.toContain('hush');
    first.mount.remove();

    const { requests } = await draw(schema, { values: secret }, signedIn);
    await button('Restore').click();
    await save();
    expect(requests[0].data.lines).toEqual([
      { what: 'Tea', pin: '' },
      { ...secret.lines[0], what: 'Train' },
    ]);
  });

  test('are not kept for a list that is as it was', async () => {
    await draw(lines(), { values }, signedIn);
    await button('Move Item 1 down').click();
    expect(localStorage).toHaveLength(1);
    await button('Move Item 1 down').click();
    expect(localStorage).toHaveLength(0);
  });
});

test('a read-only list cannot be changed', async () => {
  await draw(lines({ readOnly: true }), { values });
  await expect.element(boxIn(item(1), 'what')).toHaveAttribute('readonly');
  expect(page.getByRole('group', { name: 'Lines' }).getByRole('button').elements()).toEqual([]);
});

test.for([[['a', 'b']], ['[]']])('%j is no list of groups, and goes back as it came', async ([list]) => {
  const { requests } = await draw(lines(), { values: { lines: list } });
  await shows('cannot be edited here');
  await save();
  expect(requests[0].data.lines).toEqual(list);
});
