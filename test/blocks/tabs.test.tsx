import { registerBlock } from 'lodger';
import { expect, onTestFinished, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { metric } from '../support/contracts.ts';
import { drawBlock } from '../support/draw.tsx';

registerBlock('note_box', () => <input aria-label="Note" />);

const tab = (id, more) => ({ id, label: `Tab ${id}`, blocks: [metric(id, 1)], ...more });
const choose = (id) => page.getByRole('tab', { name: `Tab ${id}` }).click();
const isOpen = (id) =>
  expect.element(page.getByRole('tabpanel', { name: `Tab ${id}` }).getByText(`Metric ${id}`)).toBeVisible();

test.for([
  [undefined, 'b'],
  ['c', 'c'],
  ['a', 'b'],
  ['unknown', 'b'],
])('with the first tab disabled and defaultTab %s, opens %s', async ([defaultTab, id]) => {
  await drawBlock('tabs', { defaultTab, tabs: [tab('a', { disabled: true }), tab('b'), tab('c')] });
  await isOpen(id);
  expect(page.getByText(/^Metric/).elements()).toHaveLength(1);
});

test('reads tabbed_panel, whose tabs have keys', async () => {
  const tabs = ['a', '0'].map((key) => tab(key, { id: undefined, key }));
  await drawBlock('tabbed_panel', { defaultTab: 0, tabs });
  await isOpen('0');
});

test('tells apart tabs that share an id', async () => {
  await drawBlock('tabs', { tabs: [tab('a'), tab('b', { id: 'a' })] });
  await choose('b');
  await isOpen('b');
});

test('keeps typed input through a switch and a reload, and sends no request', async () => {
  const data = () => ({ tabs: [tab('a', { blocks: [{ type: 'note_box', key: 'note' }] }), tab('b')] });
  const { requests, update } = await drawBlock('tabs', data());
  await page.getByLabelText('Note').fill('Draft');
  await choose('b');
  await update(data());
  await isOpen('b');
  await expect.element(page.getByLabelText('Note')).not.toBeVisible();
  await choose('a');
  await expect.element(page.getByRole('textbox', { name: 'Note' })).toHaveValue('Draft');
  expect(requests).toEqual([]);
});

test('follows a new defaultTab', async () => {
  const tabs = [tab('a'), tab('b'), tab('c')];
  const { update } = await drawBlock('tabs', { tabs, defaultTab: 'a' });
  await choose('b');
  await update({ tabs, defaultTab: 'c' });
  await isOpen('c');
});

test.for([
  ['ltr', '{ArrowRight}', '{ArrowLeft}'],
  ['rtl', '{ArrowLeft}', '{ArrowRight}'],
])('moves by arrow keys in %s, and opens no disabled tab', async ([dir, next, previous]) => {
  document.documentElement.dir = dir;
  onTestFinished(() => document.documentElement.removeAttribute('dir'));
  await drawBlock('tabs', { tabs: [tab('a'), tab('b'), tab('c', { disabled: true }), tab('d')] });
  await choose('a');
  for (const [key, id] of [
    [next, 'b'],
    [next, 'b'],
    [next, 'd'],
    ['{Home}', 'a'],
    [previous, 'd'],
  ]) {
    await userEvent.keyboard(key);
    await isOpen(id);
  }
});

test('fetches a lazy block when its tab is first shown', async () => {
  const lazy = metric('b', 0, { meta: { lazyProp: 'late' } });
  const data = { tabs: [tab('a'), tab('b', { blocks: [lazy] })] };
  const { requests, update } = await drawBlock('tabs', data, { answer: () => new Promise(() => {}) });
  await isOpen('a');
  expect(requests).toEqual([]);
  await choose('b');
  await expect.poll(() => requests[0]?.only).toEqual(['late']);
  await update(data, { props: { late: { label: 'Metric b', value: 2 } } });
  await isOpen('b');
});

test('keeps a wrong block from spoiling its tab', async () => {
  await drawBlock('tabs', { tabs: [tab('a', { blocks: [{ type: 'nope', key: 'odd' }, metric('a', 1)] })] });
  await isOpen('a');
  await expect.element(page.getByRole('alert')).toHaveTextContent('odd');
});

test.for([[[]], [{ tabs: [tab('a', { blocks: [] })] }], [{ tabs: [tab('a', { disabled: true })] }]])(
  'has an empty state for %j',
  async ([data]) => {
    await drawBlock('tabs', data);
    await expect.element(page.getByText('Nothing here yet')).toBeVisible();
  },
);
