import { expect, test, vi } from 'vitest';
import { render } from 'vitest-browser-react';
import { onDemand } from '../../src/ui/on-demand.tsx';

test('instances share one load, so that none redraws the others', async () => {
  const load = vi.fn(async () => ({ default: () => <hr /> }));
  const Part = onDemand(load);
  const { container } = await render(
    <>
      {Array.from({ length: 50 }, (_, key) => (
        <Part key={key} />
      ))}
    </>,
  );
  await expect.poll(() => container.querySelectorAll('hr').length).toBe(50);
  expect(load).toHaveBeenCalledOnce();
});
