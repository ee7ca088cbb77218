import { expect, test } from 'vitest';
import { contractOf, metric } from '../support/contracts.ts';
import { drawPage } from '../support/draw.tsx';

test.for(
  [
    [1200, [[1], [2], [3], [4], [3, 2], [3, 3], [4, 3]]],
    [800, [[1], [2], [3], [4], [3, 2], [3, 3], [4, 3]]],
    [360, [[1], [2], [2, 1], [2, 2], [2, 2, 1]]],
  ].flatMap(([width, all]) => all.map((rows) => [width, rows])),
)('at %i px, metrics fill the rows %j', async ([width, rows]) => {
  const metrics = Array.from({ length: rows.reduce((sum, count) => sum + count) }, (_, index) =>
    metric(index === 0 ? 'long'.repeat(30) : `m${index}`, index),
  );
  const layout = { template: 'dashboard', regions: { metrics } };
  const { root } = await drawPage(contractOf([], { layout }), { width });
  const whole = root.querySelector('[data-layout]').getBoundingClientRect();
  const boxes = Array.from(root.querySelectorAll('[data-block]'), (block) => block.getBoundingClientRect());
  const drawn = [...Map.groupBy(boxes, ({ top }) => top).values()];
  expect(drawn.map((row) => row.length)).toEqual(rows);
  for (const row of drawn) {
    expect(row[0].left).toBeCloseTo(whole.left, 0);
    expect(row.at(-1).right).toBeCloseTo(whole.right, 0);
    expect(row[0].width).toBeCloseTo(row.at(-1).width, 0);
  }
});
