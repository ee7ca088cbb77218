import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { drawBlock } from '../support/draw.tsx';

const states = ['Draft', 'Review', 'Live'].map((label, index) => ({
  key: index,
  label,
  timestamp: `2031-03-0${index + 1}`,
}));
const steps = () => page.getByRole('listitem').elements();

test.for([
  [0, ['active', 'pending', 'pending']],
  ['2', ['completed', 'completed', 'active']],
  ['unknown', ['pending', 'pending', 'pending']],
])('at the state %j, the steps are %j', async ([currentState, expected]) => {
  await drawBlock('workflow_progress', { states, currentState });
  await expect.poll(() => steps().map((step) => step.dataset.status)).toEqual(expected);
});

test('shows times only up to the current state', async () => {
  await drawBlock('workflow_progress', { states, currentState: 1 });
  await expect
    .poll(() => steps().map((step) => step.querySelector('time')?.textContent))
    .toEqual(['Mar 1, 2031', 'Mar 2, 2031', undefined]);
});

test('keeps each time within its step', async () => {
  const timed = states.map((state) => ({ ...state, timestamp: '2031-12-28T10:30:00' }));
  await drawBlock('workflow_progress', { states: timed, currentState: 2 }, { width: 400 });
  await expect.poll(steps).toHaveLength(3);
  for (const step of steps()) expect(step.querySelector('time').offsetWidth).toBeLessThan(step.offsetWidth);
});

test('has an empty state', async () => {
  await drawBlock('workflow_progress', []);
  await expect.element(page.getByText('Nothing here yet')).toBeVisible();
});
