import { expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { request } from '../../support/contracts.ts';
import { shows } from '../../support/screen.ts';
import { draw } from './rooms.ts';

const drawMany = (length) =>
  draw(
    {
      rows: Array.from({ length }, (_, id) => ({ id, name: `Room ${id}` })),
      rowHref: '/rooms/{id}',
      bulkActions: [request('Close', '/close')],
    },
    { block: { meta: { clientSide: true, unpaged: true } } },
  );
const room = (number) => page.getByRole('link', { name: `Room ${number}`, exact: true });

test.for([30, 5000])('keys reach each of %i rows, and keep to their column', async (length) => {
  const { root } = await drawMany(length);
  if (length > 200) await expect.poll(() => root.querySelector('[data-gap]')).not.toBeNull();
  (await room(0).findElement()).focus();
  await userEvent.keyboard('{ArrowDown}{PageDown}');
  await expect.poll(() => root.activeElement?.textContent).toBe('Room 11');
  await userEvent.keyboard('{End}');
  await expect.element(room(length - 1)).toBeInViewport();
  await userEvent.keyboard('{Shift>}{Tab}{/Shift}{ArrowUp} ');
  await expect.element(page.getByRole('checkbox', { name: `Select Room ${length - 2}` })).toBeChecked();
  await userEvent.keyboard('{Home}{Tab}');
  await expect.poll(() => root.activeElement?.textContent).toBe('Room 0');
});

test('a long table draws the rows in sight, says where they are, and keeps the focus', async () => {
  const { root } = await drawMany(5000);
  await expect.poll(() => root.querySelector('[data-gap]')).not.toBeNull();
  room(1).element().focus();
  const scroller = page.getByRole('group', { name: 'Table', exact: true }).element();
  scroller.scrollTop = scroller.scrollHeight;
  await expect.element(room(4999)).toBeVisible();

  expect(root.querySelectorAll('tr').length).toBeLessThan(60);
  expect(root.querySelector('table').ariaRowCount).toBe('5001');
  expect(room(4999).element().closest('tr').ariaRowIndex).toBe('5001');
  expect(root.activeElement).toBe(room(1).element());
  expect(root.querySelector('thead').getBoundingClientRect().top).toBe(scroller.getBoundingClientRect().top);
  await page.getByRole('checkbox', { name: 'Select all rows shown' }).click();
  await shows('Selected: 5,000');
});
