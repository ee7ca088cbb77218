import { describe, expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { lacks, shows } from '../../support/screen.ts';
import { drawField } from './forms.ts';

const many = Array.from({ length: 5000 }, (_, index) => ({ value: index, label: `Room ${index}` }));
const options = [...many, { value: 'last', label: 'Room' }];
const input = page.getByRole('combobox', { name: 'It' });

describe.for(['autocomplete', 'entity_picker', 'multiselect'])('%s with 5,001 options', (type) => {
  async function open(value) {
    const drawn = await drawField(type, { options }, value);
    await input.click();
    return { ...drawn, count: expect.poll(() => drawn.root.querySelectorAll('[role=option]').length) };
  }

  test('draws the chosen one and a few others, and more on scrolling', async () => {
    const { count, root } = await open(4000);
    await count.toBe(50);
    await shows('Showing 50 of 5,001');
    await expect.element(page.getByRole('option', { selected: true })).toHaveTextContent('Room 4000');
    root.querySelector('[role=listbox]').scrollTop = 1e6;
    await shows('Showing 100 of 5,001');
  });

  test.for([
    ['4999', '4999'],
    ['room', 'last'],
  ])('finds %s by typing', async ([text, value]) => {
    const { sent } = await open();
    await userEvent.keyboard(`${text}{Enter}{Tab}`);
    await lacks('Showing');
    expect([await sent()].flat()).toEqual([value]);
  });
});
