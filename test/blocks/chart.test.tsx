import { describe, expect, onTestFinished, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { drawBlock } from '../support/draw.tsx';

const plot = page.getByRole('slider');
const tooltip = page.getByRole('tooltip');
const legend = page.getByRole('list', { name: 'Legend' });
const DAYS = ['Mon', 'Tue', 'Wed'];

const sales = (data, more = {}) => ({ categories: DAYS, series: [{ name: 'Sales', data }], ...more });
const boxOf = (element) => element.getBoundingClientRect();
const tableText = () =>
  [...page.getByRole('table').element().rows].map((row) => [...row.cells].map((cell) => cell.textContent));

async function draw(data, options) {
  const drawn = await drawBlock('chart', data, options);
  await expect.element(plot).toBeVisible();
  const all = (selector) => [...drawn.root.querySelectorAll(`[data-panel] ${selector}`)];
  const labels = (axis) => all(`[data-axis=${axis}] > *`).map((label) => label.textContent);
  return { ...drawn, all, labels };
}

function turnRightToLeft() {
  document.documentElement.dir = 'rtl';
  onTestFinished(() => document.documentElement.removeAttribute('dir'));
}

function hoverAt(across, down = 0.5) {
  const { width, height } = boxOf(plot.element());
  return plot.hover({ position: { x: width * across, y: height * down } });
}

describe('data', () => {
  test.for([
    [
      'rows',
      {
        categoryKey: 'day',
        series: [{ key: 'sales', label: 'Sales' }],
        data: [{ day: 'Mon', sales: '1200.5' }, { day: 'Tue' }, { day: 'Wed', sales: 0 }],
      },
    ],
    ['categories', sales(['1200.5', null, 0])],
    ['a list that PHP filtered', sales({ 0: 1200.5, 2: '0' })],
  ])('reads %s into a table for screen readers', async ([, data]) => {
    await draw(data, { block: { title: 'This week' } });
    await expect.element(page.getByRole('table', { name: 'This week' })).toBeInTheDocument();
    expect(tableText()).toEqual([
      ['Category', 'Sales'],
      ['Mon', '1,200.5'],
      ['Tue', 'No value'],
      ['Wed', '0'],
    ]);
  });

  test('numbers what has no name, and keeps tiny values and text', async () => {
    await draw({ series: [{ data: [0.0004, 'n/a'] }] });
    expect(tableText().flat()).toEqual(['Category', 'Series 1', '1', '0.0004', '2', 'n/a']);
  });

  test('translates labels and formats numbers for the locale', async () => {
    const { labels } = await draw(
      { categories: [{ key: 'mon' }], series: [{ label: { key: 'sales' }, data: [1999.5] }] },
      { props: { locale: 'pt_br', theme: { strings: { mon: 'seg.', sales: 'Vendas' } } } },
    );
    await expect.element(plot).toHaveAttribute('aria-valuetext', 'seg.; Vendas: 1.999,5');
    expect(labels('value').at(-1)).toBe('2.000');
  });

  test.for([[[]], [sales([])], [sales([null, ''])]])('says that %j is empty', async ([data]) => {
    await drawBlock('chart_panel', data);
    await expect.element(page.getByText('No data to chart yet')).toBeVisible();
  });

  test('names a series that cannot be read, and draws the rest', async () => {
    await draw({ series: [{ label: 'Lost' }, { name: 'Kept', data: [1] }] });
    await expect.element(page.getByRole('alert')).toHaveTextContent('data.series.0: Expected a "key"');
    expect(tableText()[0]).toEqual(['Category', 'Kept']);
  });
});

describe('drawing', () => {
  test.for([
    [[0, 1, 2], '0 1 2'],
    [[0, 0, 0], '0 1'],
    [[0.1, 0.35, 0.2], '0 0.1 0.2 0.3 0.4'],
    [[-12, 4, 27], '-20 -10 0 10 20 30'],
    [[-3, -1, -2], '-3 -2 -1 0'],
    [[1_900_000], '0 500K 1M 1.5M 2M'],
  ])('gives %j the ticks %s', async ([values, ticks]) => {
    const { labels } = await draw(sales(values));
    expect(labels('value').join(' ')).toBe(ticks);
  });

  test('stands bars on zero, in proportion, with negative ones below', async () => {
    const { all } = await draw(sales([10, -5, null], { chartType: 'bar' }));
    const [up, down, ...rest] = all('[data-mark=bar] rect').map(boxOf);
    expect(rest).toEqual([]);
    expect(down.top).toBeCloseTo(up.bottom);
    expect(up.height / down.height).toBeCloseTo(2);
  });

  test('breaks a line at a gap, and shows a lone value as a dot', async () => {
    const { all } = await draw({ series: [{ data: [1, 2, null, 3, null, 4, 5] }] });
    expect(all('[data-mark=line] path')[0].getAttribute('d').match(/M/g)).toHaveLength(3);
    expect(all('[data-mark=line] circle')).toHaveLength(1);
  });

  test('mixes marks, with lines in front', async () => {
    const series = [{ type: 'line' }, {}, { type: 'area' }].map((item) => ({ ...item, data: [1, 2] }));
    const { all } = await draw({ chartType: 'bar', series });
    expect(all('[data-mark]').map(({ dataset }) => dataset.mark)).toEqual(['area', 'bar', 'line']);
  });

  test('takes a colour from the backend, and a token in place of anything else', async () => {
    const colors = ['rgb(1, 2, 3)', 'url(/pixel.svg)', 'var(--chart-2)', undefined];
    const { all } = await draw({ series: colors.map((color) => ({ color, data: [1] })) });
    const [own, refused, second, fourth] = all('[data-mark]').map((mark) => getComputedStyle(mark).color);
    expect(own).toBe('rgb(1, 2, 3)');
    expect(refused).toBe(second);
    expect(fourth).not.toBe(second);
  });

  test.for([
    [1, {}, false, 3],
    [2, {}, true, 3],
    [1, { options: { showLegend: true, showGrid: false } }, true, 1],
    [2, { showLegend: false, showGrid: false }, false, 1],
  ])('with %i series and %j: legend %s, %i grid lines', async ([length, options, hasLegend, lines]) => {
    const { all } = await draw({ series: Array.from({ length }, () => ({ data: [1, 2] })), ...options });
    expect(legend.query() !== null).toBe(hasLegend);
    expect(all('line')).toHaveLength(lines);
  });

  test('thins labels to its container, keeps its height, and never overflows', async () => {
    const categories = Array.from({ length: 500 }, (_, index) => `2031-${1000 + index}`);
    const series = Array.from({ length: 12 }, () => ({ data: categories.map((_, index) => index) }));
    const { all, mount } = await draw({ categories, series, showLegend: false }, { width: 1000 });
    const [wide, height] = [all('[data-axis=category] > *').length, mount.offsetHeight];

    mount.style.width = '360px';
    await expect.poll(() => all('[data-axis=category] > *').length).toBeLessThan(wide);
    const labels = all('[data-axis=category] bdi');
    expect(labels.length).toBeGreaterThan(1);
    labels.forEach((label, index) => {
      expect(label.scrollWidth).toBeLessThanOrEqual(label.clientWidth);
      if (index > 0) expect(boxOf(label).left).toBeGreaterThanOrEqual(boxOf(labels[index - 1]).right);
    });
    expect([mount.scrollWidth, mount.scrollHeight]).toEqual([360, height]);
  });

  test('is mirrored in right-to-left, with its pointer and keys', async () => {
    turnRightToLeft();
    const { all } = await draw(sales([1, 2, 3], { chartType: 'bar' }));
    const [first, , last] = all('[data-mark] rect').map(boxOf);
    const monday = boxOf(all('[data-axis=category] > *')[0]);
    expect(first.left).toBeGreaterThan(last.left);
    expect(monday.left + monday.right).toBeCloseTo(first.left + first.right, -1);
    expect(boxOf(all('[data-axis=value]')[0]).left).toBeGreaterThan(first.right);

    await hoverAt(0.9);
    await expect.element(tooltip).toHaveTextContent('Mon');
    plot.element().focus();
    await userEvent.keyboard('{ArrowLeft}');
    await expect.element(tooltip).toHaveTextContent('Tue');
  });
});

describe('pie', () => {
  test('gives shares to the values above zero, and finds a slice by its angle', async () => {
    const { all } = await draw(sales([1, -4, 3], { chartType: 'pie' }));
    expect(all('[data-mark=slice]')).toHaveLength(2);
    await expect.element(legend).toHaveTextContent('Mon25%TueNo valueWed75%');
    expect(tableText()[2]).toEqual(['Tue', '-4', 'No value']);
    await hoverAt(0.75, 0.25);
    await expect.element(tooltip).toHaveTextContent('MonSales1Share25%');
    await hoverAt(0.75, 0.75);
    await expect.element(tooltip).toHaveTextContent('Wed');
  });

  test('has no slice when all is zero', async () => {
    const { all } = await draw(sales([0, 0, 0], { chartType: 'pie' }));
    expect(all('[data-mark=slice]')).toEqual([]);
    await expect.element(legend).toHaveTextContent('Mon0%Tue0%Wed0%');
  });

  test('makes slices of the series when there is one row', async () => {
    await draw({ chartType: 'pie', series: [{ key: 'won' }, { key: 'lost' }], data: [{ won: 4, lost: 1 }] });
    await expect.element(legend).toHaveTextContent('won80%lost20%');
  });
});

describe('tooltip', () => {
  test('follows the pointer, and closes on Escape or on leaving', async () => {
    await draw(sales([1, 2, 3]));
    await hoverAt(0.5);
    await expect.element(tooltip).toHaveTextContent('TueSales2');
    await userEvent.keyboard('{Escape}');
    await expect.element(tooltip).not.toBeInTheDocument();
    await hoverAt(0.9);
    await expect.element(tooltip).toHaveTextContent('WedSales3');
    await page.getByRole('heading').hover();
    await expect.element(tooltip).not.toBeInTheDocument();
  });

  test('moves with the keys, and stops at the ends', async () => {
    await draw(sales([1, 2, 3]));
    await page.getByRole('heading').click();
    await userEvent.keyboard('{Tab}{Tab}');
    await expect.element(tooltip).toHaveTextContent('Mon');
    for (const [keys, day] of [
      ['{ArrowLeft}{ArrowRight}', 'Tue'],
      ['{End}{ArrowRight}', 'Wed'],
      ['{Escape}{ArrowLeft}', 'Tue'],
      ['{Home}', 'Mon'],
    ]) {
      await userEvent.keyboard(keys);
      await expect.element(tooltip).toHaveTextContent(day);
      await expect.element(plot).toHaveAttribute('aria-valuetext', expect.stringContaining(day));
    }
    await userEvent.tab({ shift: true });
    await expect.element(tooltip).not.toBeInTheDocument();
  });

  test('stays after a finger lifts, until a touch elsewhere', async () => {
    await draw(sales([1, 2, 3]));
    const init = {
      pointerType: 'touch',
      clientX: boxOf(plot.element()).right - 5,
      bubbles: true,
      composed: true,
    };
    const tap = (element) =>
      ['pointerdown', 'pointerup', 'pointerout'].forEach((type) =>
        element.dispatchEvent(new PointerEvent(type, init)),
      );
    tap(plot.element());
    await expect.element(tooltip).toHaveTextContent('Wed');
    tap(document.body);
    await expect.element(tooltip).not.toBeInTheDocument();
  });

  test.for(['bar', 'pie'])('stays inside a narrow %s chart', async (chartType) => {
    const series = Array.from({ length: 12 }, () => ({ name: 'A long name '.repeat(6), data: [1, 2, 3] }));
    const { root } = await draw({ chartType, categories: DAYS, series }, { width: 360 });
    const block = boxOf(root.querySelector('[data-panel]'));
    plot.element().focus();
    for (const key of ['{Home}', '{ArrowRight}', '{End}']) {
      await userEvent.keyboard(key);
      const { left, right, top, bottom } = boxOf(tooltip.element());
      expect(
        Math.min(left - block.left, block.right - right, top - block.top, block.bottom - bottom),
      ).toBeGreaterThan(0);
    }
  });

  test('closes when newer data no longer holds its category', async () => {
    const { update } = await draw(sales([1, 2, 3]));
    await page.getByRole('heading').hover();
    plot.element().focus();
    await userEvent.keyboard('{End}');
    await expect.element(tooltip).toHaveTextContent('Wed');
    await update(sales([7], { categories: ['Mon'] }));
    await expect.element(tooltip).not.toBeInTheDocument();
    await expect.element(plot).toHaveAttribute('aria-valuetext', 'Mon; Sales: 7');
  });
});
