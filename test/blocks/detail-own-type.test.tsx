import { expect, test } from 'vitest';
import { registerFieldType } from '../../src/index.ts';
import { drawBlock } from '../support/draw.tsx';

registerFieldType('weight', { text: (value, { props }) => `${value} ${props.unit}` });

const drawField = (field) =>
  drawBlock('detail_panel', { sections: [{ fields: [{ label: 'It', ...field }] }] });

test('a detail is drawn by an app’s own type, with its format options', async () => {
  const { root } = await drawField({ kind: 'weight', value: 3, formatOptions: { unit: 'kg' } });
  await expect.poll(() => root.querySelector('dd')?.textContent).toBe('3 kg');
});

test('rich text keeps its bullets, and starts level with its label', async () => {
  const { root } = await drawField({ kind: 'richtext', value: '<ul><li>One</li></ul>' });
  await expect.poll(() => root.querySelector('dd ul')).not.toBeNull();
  const { listStyleType, marginTop } = getComputedStyle(root.querySelector('dd ul'));
  expect([listStyleType, marginTop]).toEqual(['disc', '0px']);
});
