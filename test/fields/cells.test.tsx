import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { clientSide, draw, options } from '../blocks/dense-table/rooms.ts';
import { box, button, enter, names, shows } from '../support/screen.ts';

const PIXEL = 'data:image/gif;base64,R0lGODlhAQABAAAAACH5BAEKAAEALAAAAAABAAEAAAICTAEAOw==';
const drawColumn = (column, values, data, more) =>
  draw(
    {
      columns: [
        { key: 'name', label: 'Name' },
        { key: 'it', label: 'It', sortable: true, ...column },
      ],
      rows: values.map((it, id) => ({ id, name: 'ABC'[id], it })),
      ...data,
    },
    { ...clientSide, props: { lodgerHost: { timeZone: 'UTC' } }, ...more },
  );
const search = (text) => enter(page.getByRole('searchbox'), text);

test.for([
  [{ variant: 'number' }, '0.123456789012345678', '0.123456789012345678'],
  [{ variant: 'int' }, '9007199254740993', '9,007,199,254,740,993'],
  [{ variant: 'currency', formatOptions: { currency: 'JPY' } }, 500, '¥500'],
  [{ variant: 'currency', formatOptions: { currency: 'KWD' } }, '12.345', 'KWD\u00a012.345'],
  [{ variant: 'progress' }, { value: 249, max: 250 }, '99%'],
  [{ variant: 'progress' }, { value: 1, max: 250 }, '1%'],
  [{ variant: 'progress' }, { value: 250, max: 250 }, '100%'],
  [{ variant: 'select', options }, 't', 'Taken'],
  [{ variant: 'multiselect', options: { 12: 'Jazz', 15: 'Books' } }, [15, '12', 9], 'Books, Jazz, 9'],
  [{ variant: 'duration' }, 7200, '2 hours'],
  [{ variant: 'rating' }, '4', '4 of 5'],
  [{ variant: 'switch' }, '0', 'No'],
  [
    { variant: 'file' },
    ['/a%20b.pdf', { url: '/x', name: 'Plan' }],
    'a b.pdf (opens in a new tab)Plan (opens in a new tab)',
  ],
  [{ variant: 'key_value' }, { a: 1, b: 'two' }, 'a: 1\nb: two'],
  [
    { variant: 'date_range' },
    { startDate: '2026-05-04', endDate: '2026-05-06' },
    'May 4, 2026 – May 6, 2026',
  ],
  [{ variant: 'stored_secret' }, true, '••••••'],
])('%j shows %j as %j', async ([column, value, text]) => {
  const { root } = await drawColumn(column, [value]);
  await expect.poll(() => root.querySelector('td[data-label=It]')?.textContent).toBe(text);
});

test.for(['date', 'datetime', 'timestamp'])(
  'a %s is found as it is shown, and never by its number',
  async (variant) => {
    const { root } = await drawColumn({ variant }, [1_720_260_000, 1_778_000_000]);
    await search('2026');
    await names(root).toEqual(['B']);
    await search('jul 2024');
    await names(root).toEqual(['A']);
    await search('17780');
    await shows('No matching rows');
  },
);

test('a text filter finds a date as it is shown', async () => {
  const filters = [{ key: 'it', label: 'Text', type: 'text' }];
  const { root } = await drawColumn({ variant: 'date' }, [1_720_260_000, 1_778_000_000], { filters });
  await enter(box('Text'), '2026');
  await names(root).toEqual(['B']);
});

test('a number is found with its marks or without', async () => {
  const { root } = await drawColumn({ variant: 'currency' }, [1234.5, 12]);
  for (const text of ['1,234.50', '1234.5']) {
    await search(text);
    await names(root).toEqual(['A']);
  }
});

test('a choice sorts and is found by its label', async () => {
  const { root } = await drawColumn({ variant: 'select', options: { a: 'Zebra', z: 'Ant' } }, ['a', 'z']);
  await button('It').click();
  await names(root).toEqual(['B', 'A']);
  await search('zeb');
  await names(root).toEqual(['A']);
});

test('a person has a picture, a name that links, and a second line', async () => {
  const people = [
    { name: 'Zoe <b>Lin</b>', subtitle: 'Tutor', avatarUrl: PIXEL, href: '/people/1' },
    { name: 'Ada King', email: 'ada@example.org', href: 'javascript:alert(1)', avatarUrl: '/tutor.png' },
    'Max',
  ];
  const { root } = await drawColumn({ variant: 'person' }, people);
  await expect
    .element(page.getByRole('link', { name: 'Zoe <b>Lin</b>' }))
    .toHaveAttribute('href', '/people/1');
  await shows('ada@example.org');
  expect(root.querySelectorAll('tbody a')).toHaveLength(1);
  expect(root.querySelector('tbody img').src).toBe(PIXEL);
  await button('It').click();
  await names(root).toEqual(['B', 'C', 'A']);
  await search('tutor');
  await names(root).toEqual(['A']);
});

test('a person’s own link is never inside the row’s', async () => {
  const rows = [{ name: 'Own', href: '/own' }, { name: 'Bare' }].map((it, id) => ({ id, it, note: 'Note' }));
  const { root } = await draw({
    columns: [{ key: 'it', variant: 'person' }, { key: 'note' }],
    rows,
    rowHref: '/rows/{id}',
  });
  await expect
    .poll(() => [...root.querySelectorAll('tbody a')].map((link) => `${link.textContent} ${link.pathname}`))
    .toEqual(['Own /own', 'Note /rows/0', 'Bare /rows/1']);
});

test('an image has a name, and a stand-in if its address cannot be used', async () => {
  await drawColumn({ variant: 'image' }, [{ url: PIXEL, alt: 'Cover', href: '/big' }, 'javascript:alert(1)']);
  await expect.element(page.getByRole('link', { name: 'Cover' })).toHaveAttribute('href', '/big');
  await expect.element(page.getByRole('img', { name: 'Picture' })).not.toHaveAttribute('src');
});

test('a cell is edited in its column’s currency', async () => {
  const editAction = { target: { kind: 'request', endpoint: '/rows/{id}' } };
  const column = { variant: 'currency', formatOptions: { currency: 'JPY' }, editable: true };
  const { requests } = await drawColumn(column, [500], { editAction });
  await button('Edit It').click();
  await enter(box('It'), '500.5');
  await shows('Enter a whole amount');
  await enter(box('It'), '501');
  await expect.poll(() => requests.map(({ data }) => data)).toEqual([{ it: 501 }]);
});
