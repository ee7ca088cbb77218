import { afterEach, describe, expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { field } from '../../support/contracts.ts';
import { box, button, hasFocus, lacks, shows } from '../../support/screen.ts';
import { draw, save } from './forms.ts';

afterEach(() => localStorage.clear());

const schema = (props) => [
  field('meta', 'key_value', props),
  field('docs', 'file', { multiple: true, append: true }),
];
const attach = (name) => page.getByLabelText('docs').upload(new File(['x'], name));
const rowOf = (locator) => locator.element().closest('li');
const REFUSAL = /cannot be sent together with a file/;

describe('a key that multipart would change', () => {
  test.for(['a[b]', 'a]', 'a"b', 'a\nb', 'a\\\\b'])(
    '%j is refused at its row, until the file goes',
    async (key) => {
      const { requests } = await draw(schema(), { values: { meta: { 'a.b c\\d': '1', b: '2' } } });
      await box('Key 2').fill(key);
      await attach('a.txt');
      await save();
      await hasFocus(box('Key 2'));
      await expect.element(box('Key 2')).toHaveAccessibleDescription(REFUSAL);
      expect(rowOf(box('Key 2')).textContent).toMatch(REFUSAL);
      expect(rowOf(box('Key 1')).textContent).not.toMatch(REFUSAL);
      expect(requests).toEqual([]);

      await button('Remove a.txt').click();
      await lacks(REFUSAL);
      await save();
      expect(requests[0].data.meta).toEqual({ 'a.b c\\d': '1', [key]: '2' });
    },
  );

  test.for([
    ['in a locked field', schema({ readOnly: true }), { values: { meta: { 'a[]': '1' } } }],
    ['with checks off', schema(), { values: { meta: { 'a[]': '1' } }, meta: { validation: 'server' } }],
    ['inside a value', schema(), { values: { meta: { a: { 'b]': '1' } } } }],
    [
      'in a repeater',
      [field('lines', 'repeater', { schema: [schema()[0]] }), schema()[1]],
      { values: { lines: [{ meta: { 'a[]': '1' } }] } },
    ],
  ])('is refused %s, though it was not edited', async ([, fields, data]) => {
    const { requests } = await draw(fields, data);
    await attach('a.txt');
    await save();
    await shows(REFUSAL);
    expect(requests).toEqual([]);
  });
});

describe('an error from the server', () => {
  const values = { meta: { a: '1', 'a.b': '2' }, docs: ['/a.pdf', '/b.pdf'] };

  test.for(['meta.a.b', 'meta[a.b]'])('keyed %s is at its row, which the summary names', async (key) => {
    await draw(schema(), { values, errors: { [key]: 'Too long' } });
    await expect.element(box('Value 2')).toHaveAccessibleDescription('Too long');
    await expect.element(box('Value 1')).not.toHaveAccessibleDescription();
    await button('meta › a.b: Too long').click();
    await hasFocus(box('Key 2'));
  });

  test('about one of several files is at that file', async () => {
    await draw(schema(), { values, errors: { 'docs.1': 'Infected' } });
    await shows('docs › b.pdf: Infected');
    await expect.element(button('Remove b.pdf')).toBeVisible();
    expect(rowOf(button('Remove b.pdf')).textContent).toContain('Infected');
    expect(rowOf(button('Remove a.pdf')).textContent).not.toContain('Infected');
  });

  test('about a row that is not there is at the field', async () => {
    await draw(schema(), { values, errors: { 'meta.c': 'Missing' } });
    await expect.element(page.getByRole('group', { name: 'meta' })).toHaveAccessibleDescription('Missing');
  });
});
