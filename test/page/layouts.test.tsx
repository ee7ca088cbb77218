import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { contractOf, metric, request } from '../support/contracts.ts';
import { drawPage } from '../support/draw.tsx';

/** Draws one metric for each key, and gives each block's box by key. */
async function boxes(template, regions, { meta, width = 1200 } = {}) {
  const blocks = Object.fromEntries(
    Object.entries(regions).map(([name, keys]) => [name, keys.map((key) => metric(key, 1))]),
  );
  const { root } = await drawPage(contractOf([], { layout: { template, regions: blocks, meta } }), { width });
  await expect.poll(() => root.querySelector('[aria-busy]')).toBeNull();
  return Object.fromEntries(
    [...root.querySelectorAll('[data-block]')].map((block) => [
      block.dataset.block,
      block.getBoundingClientRect(),
    ]),
  );
}

test.for(['stack', 'unheard-of'])('%s keeps its order and appends unknown regions', async (template) => {
  const { h, c, f, x } = await boxes(template, {
    extra: ['x'],
    footer: ['f'],
    content: ['c'],
    header: ['h'],
  });
  expect([h.bottom < c.top, c.bottom < f.top, f.bottom < x.top]).toEqual([true, true, true]);
});

test.for(['stack', 'sidebar', 'split', 'dashboard', 'wizard'])('%s loses no region', async (template) => {
  const names = ['header', 'metrics', 'main', 'content', 'aside', 'footer', 'other'];
  const drawn = await boxes(template, Object.fromEntries(names.map((name) => [name, [name]])));
  expect(new Set(Object.keys(drawn))).toEqual(new Set(names));
});

test('sidebar puts a 320 px aside beside main, and beneath it when narrow', async () => {
  const wide = await boxes('sidebar', { main: ['m'], aside: ['a'] });
  expect([wide.a.top, wide.a.width]).toEqual([wide.m.top, 320]);
  const narrow = await boxes('sidebar', { main: ['m'], aside: ['a'] }, { width: 360 });
  expect(narrow.a.top).toBeGreaterThan(narrow.m.bottom);
});

test('split gives content the whole width when there is no aside', async () => {
  const { h, c } = await boxes('split', { header: ['h'], content: ['c'] });
  expect(c.width).toBe(h.width);
});

test.for([
  [['a', 'b', 'c'], 3],
  [['a', 'b', 'c', 'd', 'e'], 3],
])('dashboard puts the metrics %j %i across', async ([metrics, across]) => {
  const drawn = Object.values(await boxes('dashboard', { metrics }));
  expect(drawn.filter(({ top }) => top === drawn[0].top)).toHaveLength(across);
});

test.for([
  ['narrow', 4],
  [undefined, 3],
  ['wide', 2],
])('dashboard with asideWidth %s divides %i to 1', async ([asideWidth, ratio]) => {
  const { c, a } = await boxes('dashboard', { content: ['c'], aside: ['a'] }, { meta: { asideWidth } });
  expect(c.width / a.width).toBeCloseTo(ratio, 1);
});

test('fullBleed reaches the edges, for a layout or a block', async () => {
  expect((await boxes('stack', { content: ['c'] }, { meta: { fullBleed: true } })).c.width).toBe(1200);
  const { root } = await drawPage(
    contractOf([metric('a', 1, { meta: { fullBleed: true } }), metric('b', 1)]),
    { width: 1200 },
  );
  expect([...root.querySelectorAll('[data-block]')].map(({ offsetWidth }) => offsetWidth)).toEqual([
    1200, 1152,
  ]);
});

test('wizard shows its steps in any spelling, and its footer actions', async () => {
  const steps = [{ label: 'Plan', status: 'completed' }, { label: 'Build', status: 'current' }, 'Ship'];
  const { requests } = await drawPage(
    contractOf([], {
      layout: { template: 'wizard', regions: [], meta: { steps, actions: [request('Next', '/next')] } },
    }),
  );
  const items = page.getByRole('list', { name: 'Steps' }).getByRole('listitem').elements();
  expect(items.map((item) => [item.textContent, item.ariaCurrent])).toEqual([
    ['Plan (completed)', null],
    ['2Build', 'step'],
    ['3Ship', null],
  ]);
  await page.getByRole('button', { name: 'Next' }).click();
  expect(requests).toMatchObject([{ url: '/next', method: 'post' }]);
});
