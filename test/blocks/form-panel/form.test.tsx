import { describe, expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { contractOf, field } from '../../support/contracts.ts';
import { drawBlock, drawPage } from '../../support/draw.tsx';
import { box, lacks, shows } from '../../support/screen.ts';
import { draw, formOf, options, save } from './forms.ts';

describe('values', () => {
  test('untouched fields are sent with their defaults, cast, or as they came', async () => {
    const file = { url: '/a.pdf', id: 3 };
    const cases = [
      ['text', undefined, ''],
      ['int', null, null],
      ['int', '12', 12],
      ['float', 0, 0],
      ['checkbox', undefined, false],
      ['checkbox', '0', false],
      ['switch', '1', true],
      ['select', 5, '5'],
      ['select', 'gone', 'gone'],
      ['multiselect', undefined, []],
      ['multiselect', { 2: 5 }, ['5']],
      ['date', 1_795_600_000, 1_795_600_000],
      ['hidden', { a: [1] }, { a: [1] }],
      ['static', 'Shown', 'Shown'],
      ['richtext', '<p>a</p>\n<p>b</p>', '<p>a</p>\n<p>b</p>'],
      ['richtext', { root: {} }, { root: {} }],
      ['file', file, file],
      ['slider', [1, 9], [1, 9]],
      ['rating', undefined, null],
      ['tags', undefined, []],
      ['made_up', 7, 7],
    ];
    const column = (position) =>
      Object.fromEntries(cases.map((entry, index) => [`f${index}`, entry[position]]));
    const schema = cases.map(([component], index) => field(`f${index}`, component, { options }));
    const { requests } = await draw([...schema, field('Title', 'header')], {
      method: 'PUT',
      values: { ...column(1), stray: 1 },
    });
    await save();
    expect(requests).toEqual([{ url: '/save', method: 'put', data: column(2) }]);
  });

  test('each control sends what was entered', async () => {
    const components =
      'textarea color select radio multiselect checkbox switch date datetime time autocomplete';
    const { requests } = await draw(components.split(' ').map((name) => field(name, name, { options })));
    await box('textarea').fill('a\nb');
    await box('color').fill('#112233');
    await page.getByRole('combobox', { name: 'select' }).selectOptions('Six');
    await page.getByRole('radio', { name: 'Five' }).click();
    await page.getByRole('checkbox', { name: 'Six' }).click();
    await page.getByRole('checkbox', { name: 'checkbox' }).click();
    await page.getByRole('switch').click();
    await box('date').fill('2026-02-03');
    await box('datetime').fill('3 Feb 2026');
    await box('Time').fill('4:05 am');
    await box('time').fill('06:07');
    await page.getByRole('combobox', { name: 'autocomplete' }).fill('si');
    await page.getByRole('listbox').getByRole('option', { name: 'Six' }).click();
    await save();
    expect(requests[0].data).toEqual({
      textarea: 'a\nb',
      color: '#112233',
      select: '6',
      radio: '5',
      multiselect: ['6'],
      checkbox: true,
      switch: true,
      date: '2026-02-03',
      datetime: '2026-02-03T04:05',
      time: '06:07',
      autocomplete: '6',
    });
  });

  test('input outlasts a resend, and gives way to new values or fields', async () => {
    const { update } = await draw([field('Name')], { values: { Name: 'Old', b: 1 } });
    await box('Name').fill('Typed');
    await update(
      formOf([field('Name', 'text', { helpText: 'New help' })], { values: { b: 1, Name: 'Old' } }),
    );
    await shows('New help');
    await expect.element(box('Name')).toHaveValue('Typed');
    await update(formOf([field('Name')], { values: { Name: 'New' } }));
    await expect.element(box('Name')).toHaveValue('New');
    await box('Name').fill('Typed');
    await update(formOf([field('Name'), field('More')], { values: { Name: 'New' } }));
    await expect.element(box('Name')).toHaveValue('New');
  });

  test('a read-only checkbox keeps its value', async () => {
    const { requests } = await draw([field('On', 'checkbox', { readOnly: true })], { values: { On: 1 } });
    await page.getByRole('checkbox').click();
    await save();
    expect(requests[0].data).toEqual({ On: true });
  });
});

test('conditions show, hide, disable and require', async () => {
  const on = { field: 'On', operator: 'equals', value: '1' };
  const { requests } = await draw([
    field('On', 'switch'),
    field('Shown', 'text', { visible_when: on }),
    field('Hidden', 'text', { hidden_when: on, visible_when: on, required: true }),
    field('Locked', 'text', { disabled_when: on }),
    field('Needed', 'text', { required_when: on }),
  ]);
  await page.getByRole('switch').click();
  await expect.element(box('Locked')).toBeDisabled();
  await save();
  await expect.element(box('Needed')).toHaveAccessibleDescription('This field is required.');
  await page.getByRole('switch').click();
  await lacks('This field is required.');
  await save();
  await page.getByRole('switch').click();
  await box('Needed').fill('x');
  await save();
  expect(requests.map(({ data }) => data)).toEqual([
    { On: false, Locked: '', Needed: '' },
    { On: true, Shown: '', Locked: '', Needed: 'x' },
  ]);
});

describe('checks', () => {
  test.for([
    ['text', { required: true }, ' ', 'required'],
    ['text', { validation: { minLength: 3 } }, '😀😀', 'Minimum length: 3'],
    ['text', { validation: { maxLength: 1 } }, 'ab', 'Maximum length: 1'],
    ['text', { validation: { pattern: '/^a/', patternMessage: 'Start with a' } }, 'b', 'Start with a'],
    ['email', {}, 'nobody', 'Enter an email address'],
    ['url', {}, 'example.org', 'Enter a full address'],
    ['int', {}, '1.5', 'whole number'],
    ['int', { min: 1 }, '0', 'Enter 1 or more'],
    ['float', { max: 0.5 }, '0.6', 'Enter 0.5 or less'],
  ])('on leaving a %s field with %j', async ([component, props, typed, message]) => {
    await draw([field('It', component, props)]);
    await box('It').fill(typed);
    await userEvent.tab();
    await shows(message);
    await expect.element(box('It')).toHaveAttribute('aria-invalid', 'true');
  });

  test.for([
    [{ validation: { pattern: '(?P<a>x)' } }, 'both'],
    [{ validation: { pattern: String.raw`^\p{L}+$` } }, 'both'],
    [{ validation: { minLength: 9 } }, 'server'],
  ])('%j is left to the server under %s', async ([props, validation]) => {
    const { requests } = await draw([field('It', 'text', props)], {
      values: { It: 'é' },
      meta: { validation },
    });
    await save();
    expect(requests).toHaveLength(1);
  });

  test('a half-typed date is not sent as empty', async () => {
    const { requests } = await draw([field('First'), field('Day', 'date')]);
    await box('First').click();
    await userEvent.keyboard('{Tab}03');
    await save();
    await shows('Enter a date');
    expect(requests).toEqual([]);
  });

  test('the first error gets the focus, and its section opens', async () => {
    const children = [{ kind: 'group', columns: 2, children: [field('Deep', 'text', { required: true })] }];
    const { root } = await draw([
      { kind: 'section', label: 'More', defaultCollapsed: true, children },
      field('Last', 'text', { required: true }),
    ]);
    await save();
    await expect.poll(() => root.activeElement?.name).toBe('Deep');
  });

  test('a message that appears on leaving does not swallow the click', async () => {
    const { requests } = await draw([field('It', 'text', { required: true })], {
      meta: { cancelHref: '/list' },
    });
    await box('It').click();
    await page.getByRole('link', { name: 'Cancel' }).click({ position: { x: 9, y: 3 }, delay: 50 });
    expect(requests).toEqual([{ url: '/list' }]);
  });
});

describe('server errors', () => {
  test('show at their field in every form, and the rest at form level', async () => {
    const errors = {
      'a.b': ['Plain', { key: 'short', domain: '', params: { limit: 3 }, message: 'Unused' }],
      _: { key: 'unknown', message: 'Whole form' },
      stray: 'No such field',
    };
    await draw(
      [field('a.b'), field('Token', 'hidden')],
      { errors: { Token: 'Expired' } },
      { props: { errors, theme: { strings: { short: 'Under {limit}' } } } },
    );
    await expect.element(box('a.b')).toHaveAccessibleDescription('Plain Under 3');
    await expect
      .element(page.getByRole('alert'))
      .toHaveTextContent('Whole formNo such fielda.b: Plaina.b: Under 3Token: Expired');
  });

  test('outlast a poll, and once edited return only with another answer', async () => {
    const schema = [field('Name'), field('City')];
    const errors = { Name: 'Taken', City: 'Unknown' };
    const { update } = await draw(schema, { errors }, { answer: () => 'invalid' });
    await box('Name').fill('x');
    await update(formOf([...schema], { errors: { ...errors } }));
    await lacks('Taken');
    await save();
    await shows('Taken');
    await update(formOf(schema));
    await shows('Unknown');
    await save();
    await lacks('Unknown');
  });

  test('that come with the page go to the form that they fit', async () => {
    const block = (key) => ({ type: 'form_panel', key, title: key, data: formOf([field(key)]) });
    await drawPage(contractOf([block('One'), block('Two')]), {
      props: { errors: { Two: 'Wrong', _: 'Refused' } },
    });
    await expect.element(page.getByRole('form', { name: 'Two' })).toHaveTextContent(/Refused.*Wrong/);
    await expect.element(page.getByRole('form', { name: 'One' })).not.toHaveTextContent(/Refused|Wrong/);
  });
});

test('a double submit sends once, and the button is busy meanwhile', async () => {
  const { requests } = await draw([field('Name')], {}, { answer: () => new Promise(() => {}) });
  const { form } = await box('Name').findElement();
  form.requestSubmit();
  form.requestSubmit();
  await expect.element(page.getByRole('button', { name: 'Save' })).toHaveAttribute('aria-busy', 'true');
  expect(requests).toHaveLength(1);
});

test('reads the groups form', async () => {
  const { requests } = await drawBlock('form_panel', {
    action: '/go',
    groups: [{ title: 'Size', fields: [{ key: 'n', label: 'Count', type: 'select', options }] }],
    submit: { label: 'Send', intent: 'primary' },
  });
  await expect.element(page.getByRole('heading', { name: 'Size' })).toBeVisible();
  await page.getByRole('combobox', { name: 'Count' }).selectOptions('Five');
  await page.getByRole('button', { name: 'Send' }).click();
  expect(requests[0].data).toEqual({ n: '5' });
});

test('has an empty state', async () => {
  await drawBlock('form_panel', []);
  await shows('This form has no fields');
});

test.for([
  [null, 'current-password'],
  [{ id: 1, name: 'Ada' }, 'new-password'],
])('for the user %j, a password is filled in as %s', async ([auth, hint]) => {
  await draw([field('Secret', 'password')], {}, { props: { auth } });
  await expect.element(page.getByLabelText('Secret')).toHaveAttribute('autocomplete', hint);
});
