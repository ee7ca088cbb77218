import { afterEach, describe, expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { field } from '../../support/contracts.ts';
import { box, button, hasFocus, lacks, shows } from '../../support/screen.ts';
import { draw, drawField, save } from './forms.ts';

afterEach(() => localStorage.clear());

describe('a stored secret', () => {
  const typeIn = (text) => page.getByLabelText('It').fill(text);

  test('is left out while it is kept, and never shown even if a backend sends it', async () => {
    const { root, requests } = await drawField('stored_secret', { required: true }, 'hush');
    await shows('Set, and not shown');
    await save();
    await button('Replace').click();
    await save();
    expect(requests.map(({ data }) => data)).toEqual([{}, {}]);
    expect(root.innerHTML).not.toContain('hush');
  });

  test('is replaced, in no draft, and hidden again once saved', async () => {
    const { sent } = await drawField('stored_secret', {}, true, { props: { auth: { id: 1, name: 'Ada' } } });
    await button('Replace').click();
    await userEvent.keyboard('true');
    expect(localStorage).toHaveLength(0);
    expect(await sent()).toBe('true');
    await shows('Set, and not shown');
  });

  test('is cleared by its own button, which can be taken back', async () => {
    const { sent } = await drawField('stored_secret', {}, true);
    await button('Clear').click();
    await shows('Saving clears it');
    await hasFocus(button('Keep it instead'));
    await button('Keep it instead').click();
    expect(await sent()).toBeUndefined();
    await button('Clear').click();
    expect(await sent()).toBeNull();
  });

  test.for([false, '0', null])('that is not set (%j) is asked for if it is required', async (value) => {
    const { sent, requests } = await drawField('stored_secret', { required: true }, value);
    await save();
    await shows('This field is required.');
    expect(requests).toEqual([]);
    await typeIn('new');
    expect(await sent()).toBe('new');
  });
});

describe('files with `append`', () => {
  const stored = [{ url: '/a.pdf', id: 1 }, '/b.pdf'];
  const attach = (name) => page.getByLabelText('It').upload(new File(['x'], name));
  const namesOf = (files) => files.map((file) => (file instanceof File ? file.name : file));

  test('join the stored ones, which go one by one', async () => {
    const { sent } = await drawField('file', { multiple: true, append: true, maxFiles: 3 }, stored);
    await button('Remove b.pdf').click();
    await shows('Saving removes b.pdf.');
    for (const name of ['c.txt', 'd.txt', 'e.txt']) await attach(name);
    await shows('e.txt was not added');
    expect(namesOf(await sent())).toEqual([stored[0], 'c.txt', 'd.txt']);
  });

  test('can be brought back without losing the new ones', async () => {
    const { sent } = await drawField('file', { multiple: true, append: true }, stored);
    await button('Remove a.pdf').click();
    await attach('c.txt');
    await button('Keep it instead').click();
    await lacks('Saving removes');
    expect(namesOf(await sent())).toEqual([...stored, 'c.txt']);
  });
});

test('a consent must be ticked, unlike a required checkbox', async () => {
  const { requests } = await draw([
    field('I agree', 'consent'),
    field('News', 'checkbox', { required: true }),
  ]);
  await save();
  await expect
    .element(page.getByRole('checkbox', { name: 'I agree' }))
    .toHaveAccessibleDescription('Tick this box to continue.');
  await userEvent.keyboard(' ');
  await save();
  expect(requests.map(({ data }) => data)).toEqual([{ 'I agree': true, News: false }]);
});

describe('keys and values', () => {
  test('are added and removed, and an unedited value keeps its kind', async () => {
    const { sent } = await drawField('key_value', {}, { retries: 3, old: 'x' });
    await button('Remove old').click();
    await button('Add').click();
    await userEvent.keyboard('__proto__{Tab}a{Shift>}{Enter}{/Shift}b');
    await button('Add').click();
    expect(JSON.stringify(await sent())).toBe('{"retries":3,"__proto__":"a\\nb"}');
  });

  test.for([
    ['a', '“a” is there more than once.'],
    [' ', 'One row has nothing under “Key”.'],
  ])('the key %j is refused, and its value stays', async ([key, message]) => {
    const { sent } = await drawField('key_value', {}, { a: '1', b: '2' });
    await box('Key 2').fill(key);
    expect(await sent()).toBeUndefined();
    await shows(message);
    await box('Key 2').fill('c');
    expect(await sent()).toEqual({ a: '1', c: '2' });
  });
});

test('an error opens its tab, and a tab of hidden fields has none', async () => {
  const tab = (label, ...children) => ({ id: label, label, children });
  const { requests } = await draw([
    {
      kind: 'tabs',
      children: [
        tab('Main', field('Name')),
        tab('Mail', field('From', 'email', { required: true })),
        tab('Extra', field('More', 'text', { visible_when: { field: 'Name', value: 'x' } })),
      ],
    },
  ]);
  await box('Name').fill('Ada');
  await lacks('Extra');
  await save();
  await hasFocus(box('From'));
  await expect.element(page.getByRole('tab', { selected: true })).toHaveTextContent('Mail(has errors)');
  await userEvent.keyboard('a@b.example{Enter}');
  expect(requests[0].data).toEqual({ Name: 'Ada', From: 'a@b.example' });
});

test.for([
  [1300, true],
  [700, false],
])('in a card of %i px, two fields abreast is %s, and the form fills it', async ([width, isAbreast]) => {
  const { root } = await draw(
    [field('A'), field('B'), field('C', 'textarea')],
    {},
    { width, contract: { shell: 'immersive' } },
  );
  await shows('Save');
  const [a, b, c, card] = ['[data-field=A]', '[data-field=B]', '[data-field=C]', '[data-panel]'].map(
    (selector) => root.querySelector(selector).getBoundingClientRect(),
  );
  expect(a.top === b.top).toBe(isAbreast);
  expect(card.width - c.width).toBeLessThan(40);
});
