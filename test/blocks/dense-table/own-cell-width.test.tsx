import { registerCellRenderer } from 'lodger';
import { expect, test } from 'vitest';
import { draw } from './rooms.ts';

registerCellRenderer('quoted', ({ value }) => <q>{value}</q>);
registerCellRenderer('timeline', () => <div style={{ width: 600, height: 8 }} />);

test('an app’s own cell wraps a long word, and keeps the room that it cannot do without', async () => {
  const { root } = await draw({
    columns: ['quoted', 'timeline', 'text'].map((variant) => ({ key: 'name', label: variant, variant })),
    rows: [{ id: 1, name: 'W'.repeat(300) }],
  });
  await expect.poll(() => root.querySelector('q')).not.toBeNull();
  expect(root.querySelector('table').offsetWidth).toBe(root.querySelector('.lodger-table').offsetWidth);
  expect(Array.from(root.querySelectorAll('td'), (cell) => cell.scrollWidth - cell.clientWidth)).toEqual([
    0, 0, 0,
  ]);
});
