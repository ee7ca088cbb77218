import { useScope, useScopeKey } from 'lodger';
import type { ReactNode } from 'react';
import { expect } from 'storybook/test';
import { Demo, Fact } from '../support/demo.tsx';
import type { Story } from '../support/story.ts';

export default { title: 'Providers/Scope', component: Branch };

function Branch(): ReactNode {
  const branch = useScopeKey<{ name: string }>('branch');
  return (
    <Demo title="useScope() and useScopeKey()">
      <Fact name="scope">{JSON.stringify(useScope())}</Fact>
      <Fact name="branch">{branch?.name ?? 'undefined'}</Fact>
    </Demo>
  );
}

export const Filled: Story = {
  args: { shared: { scope: { branch: { id: 3, name: 'Harbour Street' } } } },
  play: ({ canvas }) => expect(canvas.getByLabelText('branch')).toHaveTextContent('Harbour Street'),
};

export const Empty: Story = {
  args: { shared: { scope: [] } },
  async play({ canvas }) {
    await expect(canvas.getByLabelText('scope')).toHaveTextContent('{}');
    await expect(canvas.getByLabelText('branch')).toHaveTextContent('undefined');
  },
};
