import type { ReactNode } from 'react';
import { expect } from 'storybook/test';
import { Demo } from '../support/demo.tsx';
import type { Story } from '../support/story.ts';

export default { title: 'Theme/Tokens', component: Tokens };

const GROUPS = {
  Surfaces: ['background', 'card', 'popover', 'sidebar', 'muted', 'border', 'input'],
  Text: ['foreground', 'muted-foreground', 'primary', 'primary-foreground'],
  Accent: ['accent', 'accent-strong', 'accent-foreground', 'ring'],
  Status: ['success', 'warning', 'destructive', 'info'],
  Charts: ['chart-1', 'chart-2', 'chart-3', 'chart-4', 'chart-5'],
};

function Tokens(): ReactNode {
  return (
    <Demo title="Colour tokens">
      {Object.entries(GROUPS).map(([group, tokens]) => (
        <div key={group} className="space-y-2">
          <h2 className="font-medium">{group}</h2>
          <ul className="flex flex-wrap gap-3">
            {tokens.map((token) => (
              <li key={token} className="space-y-1" style={{ inlineSize: '11em' }}>
                <div className="rounded-md border p-4" style={{ backgroundColor: `var(--${token})` }} />
                <code dir="ltr" className="font-mono text-xs">{`--${token}`}</code>
              </li>
            ))}
          </ul>
        </div>
      ))}
    </Demo>
  );
}

const play: Story['play'] = async ({ canvas }) => {
  for (const name of canvas.getAllByText(/^--/)) {
    await expect(getComputedStyle(name).getPropertyValue(name.textContent)).toContain('oklch');
  }
};

export const Light: Story = { globals: { theme: 'light' }, play };
export const Dark: Story = { globals: { theme: 'dark' }, play };
