import { registerFieldComponent } from 'lodger';
import { describe, expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { field } from '../../support/contracts.ts';
import { box, button, enter, shows } from '../../support/screen.ts';
import { draw, drawField, options, save } from './forms.ts';

const choose = (name, option) => page.getByRole('combobox', { name, exact: true }).selectOptions(option);

test('a slug follows its source until it is edited', async () => {
  await draw([field('Title'), field('Slug', 'slug', { sourceField: 'Title' })]);
  await box('Title').fill('Olá, Mundo');
  await expect.element(box('Slug')).toHaveValue('ola-mundo');
  await box('Slug').fill('mine');
  await box('Title').fill('Other');
  await expect.element(box('Slug')).toHaveValue('mine');
});

test('tags are distinct and trimmed, count while still being typed, and have a limit', async () => {
  const { sent } = await drawField('tags', { maxTags: 3 }, ['a']);
  await enter(box('It'), ' b , a,c');
  await box('It').fill('d');
  expect(await sent()).toBeUndefined();
  await shows('Maximum: 3');
  await button('Remove b').click();
  expect(await sent()).toEqual(['a', 'c', 'd']);
});

test('a range slider keeps its ends in order', async () => {
  const { sent } = await drawField('slider', { multiple: true, max: 10 }, ['2', 4]);
  await page.getByRole('slider', { name: 'From' }).fill('7');
  expect(await sent()).toEqual([7, 7]);
});

test('a rating can be given and cleared', async () => {
  const { sent } = await drawField('rating', { maxRating: 7 });
  await page.getByRole('radio', { name: '6 of 7' }).click();
  expect(await sent()).toBe(6);
  await button('Clear').click();
  expect(await sent()).toBeNull();
});

test('a duration shows in its largest even unit', async () => {
  const { sent } = await drawField('duration', {}, 7200);
  await expect.element(box('It')).toHaveValue('2');
  await choose('Unit', 'days');
  expect(await sent()).toBe(172_800);
  await box('It').fill('1');
  await expect.element(page.getByRole('combobox', { name: 'Unit' })).toHaveDisplayValue('day');
});

test('a file field names what it takes in a reader’s words', async () => {
  await drawField('file', { accept: 'image/*, .docx,application/pdf, text/plain' });
  await expect.element(page.getByText('Images, DOCX, PDF, text/plain')).toBeVisible();
});

test('a long multiselect is searched, and Escape clears nothing', async () => {
  const { sent } = await drawField('multiselect', { options, variant: 'combobox' }, [5]);
  await page.getByRole('combobox', { name: 'It' }).fill('si');
  await page.getByRole('option', { name: 'Six' }).click();
  await userEvent.keyboard('{Escape}{Escape}');
  expect(await sent()).toEqual(['5', '6']);
});

describe('a date range', () => {
  const inSaoPaulo = { props: { lodgerHost: { timeZone: 'America/Sao_Paulo' } } };

  test('sends its days as instants in the page’s zone, in order', async () => {
    const { sent } = await drawField('date_range', { operator: 'between' }, '', inSaoPaulo);
    await box('From').fill('2026-03-10');
    await box('To').fill('2026-03-01');
    await save();
    await shows('The end is before the start');
    await box('To').fill('2026-03-11');
    const dates = { startDate: '2026-03-10T03:00:00.000Z', endDate: '2026-03-11T03:00:00.000Z' };
    expect(await sent()).toEqual({ period: 'day', operator: 'between', ...dates });
  });

  test('sends a quarter with its first and last day', async () => {
    const { sent } = await drawField('date_range', {}, '', inSaoPaulo);
    await choose('Period', 'Quarter');
    await box('Year').fill('2026');
    await choose('Quarter', 'Q2');
    const dates = { startDate: '2026-04-01T03:00:00.000Z', endDate: '2026-06-30T03:00:00.000Z' };
    expect(await sent()).toEqual({ period: 'quarter', operator: 'is', year: 2026, quarter: 1, ...dates });
  });
});

describe('rich text', () => {
  test('is edited as it looks, and sent as HTML', async () => {
    const { sent } = await drawField('richtext', {}, '<p>Plain</p>');
    await box('It').click();
    await userEvent.keyboard('{Control>}a{/Control}');
    await button('Bold').click();
    expect(await sent()).toBe('<p><strong>Plain</strong></p>');
  });

  test.for([
    '<table><tr><td>Cell</td></tr></table>',
    '<img src=x onerror="window.ran=1">',
    '<!-- wp:more -->',
  ])('keeps %s whole, as source', async (html) => {
    const { sent } = await drawField('richtext', {}, html);
    await expect.element(box('It')).toHaveValue(html);
    await box('It').fill(`${html}!`);
    expect(await sent()).toBe(`${html}!`);
  });
});

describe('a file', () => {
  const upload = (...files) =>
    page
      .getByLabelText('It', { exact: true })
      .upload(files.map(([name, size]) => new File(['x'.repeat(size)], name)));

  test('past a limit is named and left out', async () => {
    const { sent } = await drawField('file', { multiple: true, accept: '.txt', maxSize: 1024, maxFiles: 2 });
    await upload(['a.TXT', 1], ['b.exe', 1], ['c.txt', 2000], ['d.txt', 1], ['e.txt', 1]);
    await expect.element(page.getByRole('alert')).toHaveTextContent(/b\.exe.*type.*c\.txt.*1 kB.*e\.txt.*2/);
    expect((await sent()).map(({ name }) => name)).toEqual(['a.TXT', 'd.txt']);
  });

  test('that is stored can be removed, and that can be taken back', async () => {
    const stored = { url: '/files/plan%20b.pdf', id: 3 };
    const { sent } = await drawField('file', {}, stored, { answer: () => 'failed' });
    await button('Remove plan b.pdf').click();
    expect(await sent()).toBeNull();
    await button('Keep it instead').click();
    expect(await sent()).toEqual(stored);
  });
});

describe('an app’s field', () => {
  test('gets its label, its own props, checks and a say in whether the form goes', async () => {
    registerFieldComponent('isbn', ({ value, onChange, control, field: { props } }) => (
      <input
        {...control}
        value={value}
        onChange={({ target }) =>
          onChange(target.value, target.value.startsWith(props.min.start) ? undefined : 'No ISBN')
        }
      />
    ));
    const { sent } = await drawField('isbn', { required: true, min: { start: '978' } });
    await save();
    await expect.element(box('It')).toHaveAccessibleDescription('This field is required.');
    await box('It').fill('123');
    expect(await sent()).toBeUndefined();
    await expect.element(box('It')).toHaveAccessibleDescription('No ISBN');
    await box('It').fill('9781');
    expect(await sent()).toBe('9781');
  });

  test('that throws leaves its value, and the form, as they are', async () => {
    registerFieldComponent('faulty', () => {
      throw new Error('Expected by the test');
    });
    const { sent } = await drawField('faulty', {}, 'Kept');
    await shows('cannot be edited here');
    expect(await sent()).toBe('Kept');
  });

  test('among 200 is redrawn only for its own keystrokes, and for a field that it depends on', async () => {
    const drawn = new Set();
    registerFieldComponent('counted', ({ value, onChange, control }) => {
      drawn.add(control.name);
      return <input {...control} value={value} onChange={({ target }) => onChange(target.value)} />;
    });
    const props = { 150: { disabled_when: { field: 'f3', operator: 'exists' } } };
    await draw(Array.from({ length: 200 }, (_, index) => field(`f${index}`, 'counted', props[index])));
    await box('f3').click();
    drawn.clear();
    await userEvent.keyboard('abc');
    expect([...drawn]).toEqual(['f3', 'f150']);
  });
});

test('an option’s whole name is taken without Enter', async () => {
  const { sent } = await drawField('autocomplete', { options }, 5);
  await page.getByRole('combobox', { name: 'It' }).fill('six');
  await userEvent.tab();
  expect(await sent()).toBe('6');
});

test.for([
  ['int', '9007199254740993', '9007199254740993'],
  ['color', '#FA0', '#FA0'],
])('a stored %s of %s does not stop the form, and goes back as %s', async ([component, stored, value]) => {
  expect(await (await drawField(component, {}, stored)).sent()).toBe(value);
});

test('an error about a list’s item shows at the list', async () => {
  await draw([field('It', 'tags')], { errors: { 'It.0': 'Too long' } });
  await expect.element(box('It')).toHaveAccessibleDescription('Too long');
});
