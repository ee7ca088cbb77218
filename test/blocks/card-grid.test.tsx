import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { drawBlock } from '../support/draw.tsx';

const card = () => page.getByRole('listitem');
const texts = (role) =>
  page
    .getByRole(role)
    .elements()
    .map((element) => element.textContent);
const toneOf = (text) => page.getByText(text, { exact: true }).element().closest('[data-tone]').dataset.tone;
const columns = [
  { key: 'name', label: 'Name' },
  { key: 'seats', label: 'Seats', kind: 'number' },
];

test.for([
  [{ fullname: 'Full', name: 'Short', title: 'Title' }, 'Full'],
  [{ fullname: '', title: 'Title' }, 'Title'],
  [{ id: 0 }, '0'],
  [[], 'Untitled'],
])('heads the card of %j with %s', async ([row, name]) => {
  await drawBlock('card_grid', { rows: [row] });
  await expect.element(card().getByRole('heading')).toHaveTextContent(name);
});

test.for(['default', 'store'])('lists the columns of a plain row in the %s variant', async (variant) => {
  await drawBlock('card_grid', { variant, columns, rows: [{ name: 'Algebra', seats: 1200 }] });
  await expect.poll(() => [texts('term'), texts('definition')]).toEqual([['Seats'], ['1,200']]);
});

test('shows the provider and status of a store', async () => {
  const rows = [
    { name: 'North', provider_type: 'cart', idnumber: 'N-1', status: 'active' },
    { name: 'South', idnumber: 'S-2', status: 'error' },
  ];
  await drawBlock('card_grid', { variant: 'store', columns, rows });
  await expect.poll(() => texts('listitem')).toEqual(['Northactivecart', 'SoutherrorS-2']);
  expect(['active', 'error'].map(toneOf)).toEqual(['success', 'danger']);
});

test('shows the fields of a connector', async () => {
  const rows = [
    { name: 'Mail', connector_type: 'smtp', extension: 'post', latency_ms: '0', status: 'degraded' },
  ];
  await drawBlock('card_grid', { variant: 'connector', rows });
  await expect.poll(() => texts('definition')).toEqual(['post', '0 ms']);
  await expect.element(card()).toHaveTextContent('smtp');
  expect(toneOf('degraded')).toBe('warning');
});

test('is a link all over, with actions that stay apart from it', async () => {
  const rowActions = [
    { id: 'drop', label: 'Drop', href: '/c/{id}', method: 'delete' },
    {
      id: 'hidden',
      label: 'Hidden',
      href: '/h',
      visible_when: { field: 'id', operator: 'equals', value: '8' },
    },
  ];
  const rows = [{ id: 7, name: 'Algebra', href: '/c/7' }];
  const { requests, root } = await drawBlock('card_grid', {
    columns,
    rows,
    rowActions,
    editHref: '/c/{id}/edit',
  });
  await card().click();
  await page.getByRole('link', { name: 'Edit' }).click();
  await page.getByRole('button', { name: 'Drop' }).click();
  expect(requests).toEqual([
    { url: '/c/7' },
    { url: '/c/7/edit' },
    { url: '/c/7', method: 'delete', only: expect.arrayContaining(['subject', 'contract']) },
  ]);
  expect(root.querySelector('a a, a button')).toBeNull();
  expect(page.getByText('Hidden').query()).toBeNull();
});

test('puts an icon in place of a picture that does not load', async () => {
  const sound = `data:image/svg+xml,${encodeURIComponent('<svg xmlns="http://www.w3.org/2000/svg"/>')}`;
  const rows = [
    { name: 'Sound', image: sound },
    { name: 'Broken', image: 'data:image/png;base64,AAAA' },
  ];
  await drawBlock('card_grid', { rows });
  const marks = () =>
    card()
      .elements()
      .map((item) => item.querySelector('img, svg').localName);
  await expect.poll(marks).toEqual(['img', 'svg']);
});

test('reads cards that bring their own status and actions, in a number of columns', async () => {
  const cards = [1, 2, 3].map((id) => ({
    id,
    title: `Room ${id}`,
    status: { label: `Busy ${id}`, variant: 'info' },
    actions: [{ id: 'book', label: 'Book', href: '/book/{id}', method: 'post' }],
  }));
  const { requests } = await drawBlock('card_grid', { columns: 2, cards }, { width: 1200 });
  await page.getByRole('button', { name: 'Book' }).last().click();
  expect(requests).toMatchObject([{ url: '/book/3', method: 'post' }]);
  expect(toneOf('Busy 1')).toBe('info');
  expect(
    new Set(
      card()
        .elements()
        .map((item) => item.offsetLeft),
    ).size,
  ).toBe(2);
});

test('shows its empty state', async () => {
  await drawBlock('card_grid', {
    rows: [],
    emptyState: { title: 'No rooms', cta: { label: 'Add', href: '/add' } },
  });
  await expect.element(page.getByText('No rooms')).toBeVisible();
  await expect.element(page.getByRole('link', { name: 'Add' })).toHaveAttribute('href', '/add');
});
